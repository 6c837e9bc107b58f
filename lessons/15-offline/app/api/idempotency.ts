import { ZodError } from 'zod'
import { Refusal } from '@shared/domain/refusal'
import { withIdempotencyKey } from '@shared/server/idempotency'
import { fingerprintOf, parseKey } from '@shared/server/idempotency-key'
import { failure } from './failure'
import type { Input } from './input'

type Handler = (input: Input) => Promise<Response>

/** An expected error is recorded like a success. After an outage or a fault the key stays unused. */
function recordable(error: unknown) {
  const isExpected =
    error instanceof ZodError || (error instanceof Refusal && error.kind !== 'unavailable')
  if (isExpected) return failure(error)
  throw error
}

/** Calls `handler` once for each `Idempotency-Key`. A repeat gets the first response again. */
export async function respondOnce(request: Request, input: Input, handler: Handler) {
  const header = request.headers.get('idempotency-key')
  const isRead = request.method === 'GET' || request.method === 'HEAD'
  if (header === null || isRead) return handler(input).catch(recordable)

  const key = { key: parseKey(header), fingerprint: fingerprintOf(request, input.body ?? null) }

  // Inside this callback `prisma` is the transaction that stores the key.
  const { status, location, body } = await withIdempotencyKey(input.ownerId, key, async () => {
    const response = await handler(input).catch(recordable)
    const { status, headers } = response
    return { status, location: headers.get('location'), body: await response.text() }
  })

  const headers = new Headers(location ? { location } : {})
  if (body) headers.set('Content-Type', 'application/json')
  return new Response(body || null, { status, headers })
}
