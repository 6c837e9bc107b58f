import { onlineManager } from '@tanstack/react-query'

/** A refusal by the API. Its message is written for the visitor. Sending again would not help. */
export class ApiError extends Error {}

/** The statuses that mean "not now". */
const TRY_LATER = [408, 429, 502, 503, 504]

/** Calls the API, and resolves to the answer's `data`, or to null for an answer with no body. */
export async function request<Data = null>(method: string, path: string, body?: object, key = '') {
  const response = await fetch(`/api/${path}`, {
    method,
    // `Require-Cookie` asks the API to refuse a write that arrives without the guest's cookie.
    headers: {
      'Content-Type': 'application/json',
      'Require-Cookie': 'true',
      ...(key && { 'Idempotency-Key': key }),
    },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(30_000),
  }).catch((error: unknown) => {
    // A page that opens offline gets no `offline` event. `navigator.onLine` alone is no proof: it
    // is also false on a computer with no network, where localhost still answers.
    if (!navigator.onLine) onlineManager.setOnline(false)
    throw error
  })
  if (TRY_LATER.includes(response.status)) throw new Error(`Status ${response.status}`)
  const answer = response.status === 204 ? { data: null } : await response.json()

  // `fetch` resolves on any status, and TanStack Query knows a failure only by a rejection.
  if (!response.ok) throw new ApiError(answer.error.message)
  return answer.data as Data
}

/** A write. The server applies it once, however often it is sent with this key. */
export function send<Data = null>(key: string, method: string, path: string, body?: object) {
  // With the time in it, no two requests have the same key.
  return request<Data>(method, path, body, `${key}.${Date.now()}`)
}
