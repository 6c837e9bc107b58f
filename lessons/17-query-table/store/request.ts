import { causeOfResponse } from '@shared/domain/response-cause'

// This types every `error` of the library, so a form can show `mutation.error?.fields?.title`.
declare module '@tanstack/react-query' {
  interface Register {
    defaultError: Error & { fields?: Record<string, string> }
  }
}

type Options = { body?: object; signal?: AbortSignal }

/**
 * Calls the API, and resolves to the response's `data`, or to null if it has no body. It rejects
 * with a `message` for the visitor and, after a validation error, the cause for each of `fields`.
 */
export async function request<Data = null>(method: string, path: string, options: Options = {}) {
  const { body, signal } = options
  const timeout = AbortSignal.timeout(30_000)
  const response = await fetch(`/api/${path}`, {
    method,
    // `Require-Cookie` asks the API to reject a write that arrives without the guest's cookie.
    headers: { 'Content-Type': 'application/json', 'Require-Cookie': 'true' },
    body: JSON.stringify(body),
    signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
    // The API never redirects. Following a redirect could turn a write into a GET that succeeds.
    redirect: 'manual',
  }).catch(() => Response.error())
  if (response.status === 204) return null as Data

  // A proxy's error page is not JSON, and a Wi-Fi login page has status 200.
  const json = await response.json().catch(() => null)
  if (response.ok && json?.data !== undefined) return json.data as Data

  // `fetch` resolves on any status, and TanStack Query knows a failure only by a rejection.
  const message = json?.error?.message ?? `Could not save. ${causeOfResponse(response)}`
  throw Object.assign(new Error(message), { fields: json?.error?.fields })
}
