// Checks for a queue of changes, as it comes back from a browser's storage. What a change may hold
// is for its feature to check.

/** A change that waits to be sent. */
export type QueuedChange = {
  /** Its name in the queue, and its idempotency key unless it has an `originalKey`. */
  key: string
  /** The key of the failed write that this one repeats. */
  originalKey?: string
  /** Whose data it changes, if the API had said so by then. */
  owner?: string
  feature: string
  change: { type: string }
}

const OUTCOMES = ['stored', 'not-now', 'rejected', 'blocked', 'owner-gone', 'discarded'] as const
export type Outcome = (typeof OUTCOMES)[number]

export type WriteFailure = { outcome: Outcome; message: string }

/** How a write left the queue. One with no `failure` was stored. */
export type Ending = { key: string; failure?: WriteFailure }

/** A change that failed, in words. It has its `write` if sending that again could succeed. */
export type RefusedChange = { id: string; text: string; write?: QueuedChange }

const fieldsOf = (value: unknown): Record<string, unknown> => Object(value)
const isText = (value: unknown) => typeof value === 'string'
const isKey = (value: unknown) => isText(value) && /^[\w-]+$/.test(value)
const isOwner = (value: unknown) => isText(value) && /^[ -~]+$/.test(value)

export function isQueuedChange(value: unknown): value is QueuedChange {
  const { key, originalKey = key, owner, feature, change } = fieldsOf(value)
  const hasItsHeaders = isKey(key) && isKey(originalKey) && (owner === undefined || isOwner(owner))
  return hasItsHeaders && isText(feature) && isText(fieldsOf(change).type)
}

export function isRefusedChange(value: unknown): value is RefusedChange {
  const { id, text, write } = fieldsOf(value)
  return isText(id) && isText(text) && (write === undefined || isQueuedChange(write))
}

export function isEnding(value: unknown): value is Ending {
  const { key, failure } = fieldsOf(value)
  const { outcome, message } = fieldsOf(failure)
  const isFailure = OUTCOMES.some((known) => known === outcome) && isText(message)
  return isKey(key) && (failure === undefined || isFailure)
}
