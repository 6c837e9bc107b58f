import { causeOfResponse } from '@shared/domain/response-cause'
import type { Outcome } from '@shared/domain/stored-changes'
import { outcomeOf, type Body } from './outcome'
import { rememberOwner } from './owner'
import type { Write } from './write'

/** Any outcome but `stored`. Its message is written for the visitor. */
export class RequestError extends Error {
  constructor(
    readonly outcome: Outcome,
    message: string,
    readonly status = 0,
  ) {
    super(message)
  }
}

function headersOf({ key, originalKey, owner }: Write): Record<string, string> {
  return {
    'Content-Type': 'application/json',
    // With the time in it, no two requests have the same key.
    'Idempotency-Key': `${originalKey ?? key}.${Date.now()}`,
    // The API rejects the write if the cookie is not this owner's, or, with no owner, is missing.
    ...(owner ? { 'X-Owner': owner } : { 'Require-Cookie': 'true' }),
  }
}

type Options = { write?: Write; body?: object; signal?: AbortSignal }

/** Calls the API once, and resolves to the response's `data`, or to null if it has no body. */
export async function request<Data = null>(method: string, path: string, options: Options = {}) {
  const { write, body, signal } = options
  const timeout = AbortSignal.timeout(30_000)
  const response = await fetch(`/api/${path}`, {
    method,
    headers: write && headersOf(write),
    body: JSON.stringify(body),
    signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
    // The API never redirects. Following a redirect could turn a write into a GET that succeeds.
    redirect: 'manual',
  }).catch(() => Response.error())
  rememberOwner(response.headers.get('X-Owner'))

  const json: Body = await response.json().catch(() => null)
  const outcome = outcomeOf(response.status, json)
  if (outcome === 'stored') return (json?.data ?? null) as Data
  throw new RequestError(
    outcome,
    json?.error?.message ?? causeOfResponse(response),
    response.status,
  )
}
