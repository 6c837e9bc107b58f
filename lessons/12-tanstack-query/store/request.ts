/** A refusal by the API. Its message is written for the visitor. */
export class ApiError extends Error {}

/** Calls the API, and resolves to the answer's `data`, or to null for an answer with no body. */
export async function request<Data = null>(method: string, path: string, body?: object) {
  const response = await fetch(`/api/${path}`, {
    method,
    // `Require-Cookie` asks the API to refuse a write that arrives without the guest's cookie.
    headers: { 'Content-Type': 'application/json', 'Require-Cookie': 'true' },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(30_000),
  })
  const answer = response.status === 204 ? { data: null } : await response.json()

  // `fetch` resolves on any status, and TanStack Query knows a failure only by a rejection.
  if (!response.ok) throw new ApiError(answer.error.message)
  return answer.data as Data
}
