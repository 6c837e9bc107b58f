import { z } from 'zod'
import { Refusal, type RefusalKind } from '@shared/domain/refusal'
import { messageWithField, refusalFrom } from '@shared/server/schemas/parse'

// zod's own messages do not say which field they mean. One that a schema gives is left as it is.
z.config({ customError: messageWithField })

const statuses: Record<RefusalKind, number> = {
  invalid: 400,
  forbidden: 403,
  missing: 404,
  limit: 409,
  'too-large': 413,
  unavailable: 503,
}

/** Turns what a route threw into `{ error: { message, fields } }`, which never shows internals. */
export function failure(thrown: unknown) {
  const error = thrown instanceof z.ZodError ? refusalFrom(thrown) : thrown
  if (!(error instanceof Refusal)) {
    console.error(error)
    return Response.json({ error: { message: 'The server failed.' } }, { status: 500 })
  }

  const { kind, message, fields } = error
  // Closing the connection is what stops the rest of an oversized body.
  const headers = kind === 'too-large' ? { connection: 'close' } : undefined
  return Response.json({ error: { message, fields } }, { status: statuses[kind], headers })
}
