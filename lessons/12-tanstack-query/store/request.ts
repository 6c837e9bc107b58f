import { causeOfResponse } from '@shared/domain/response-cause'

/** A response that is no success. Its message is written for the visitor. */
export class ApiError extends Error {}

/** Calls the API, and resolves to the answer's `data`, or to null for an answer with no body. */
export async function request<Data = null>(method: string, path: string, body?: object) {
  const response = await fetch(`/api/${path}`, {
    method,
    // `Require-Cookie` asks the API to refuse a write that arrives without the guest's cookie.
    headers: { 'Content-Type': 'application/json', 'Require-Cookie': 'true' },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(30_000),
    // The API never redirects. Following a redirect could turn a write into a GET that succeeds.
    redirect: 'manual',
  })
  if (response.status === 204) return null as Data

  // A proxy's error page is not JSON, and a Wi-Fi login page has status 200.
  const json = await response.json().catch(() => null)
  if (response.ok && json?.data) return json.data as Data

  // `fetch` resolves on any status, and TanStack Query knows a failure only by a rejection.
  throw new ApiError(json?.error?.message ?? `Could not save. ${causeOfResponse(response)}`)
}
