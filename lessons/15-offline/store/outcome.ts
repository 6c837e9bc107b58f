import type { Outcome } from '@shared/domain/stored-changes'

/** The API's JSON, or null when the response has none. */
export type Body = { data?: unknown; error?: { message?: string } } | null

const TRY_LATER = [408, 425, 429]

/** What a response means for the write that was sent. No response at all has status 0. */
export function outcomeOf(status: number, body: Body): Outcome {
  // A Wi-Fi login page has status 200 too.
  if (status === 204 || (status >= 200 && status < 300 && body?.data)) return 'stored'
  if (status < 400 || status >= 500 || TRY_LATER.includes(status)) return 'not-now'
  if (!body?.error?.message) return 'blocked'
  return status === 412 ? 'owner-gone' : 'rejected'
}
