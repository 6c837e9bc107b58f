import type { MutationKey } from '@tanstack/react-query'
import type { QueuedChange } from '@shared/domain/stored-changes'
import { randomUuid } from '@shared/domain/uuid'
import { currentOwner } from './owner'

/** The variables of a mutation that goes through the queue. */
export type Write<Change = object> = Omit<QueuedChange, 'feature' | 'change'> & { change: Change }

/**
 * Call it at the click, so that every attempt has the same idempotency key. `change` is plain data,
 * with no field named `type`: the queue keeps the mutation's name there.
 */
export function newWrite<Change extends object>(change: Change & { type?: never }): Write<Change> {
  return { key: randomUuid(), owner: currentOwner(), change }
}

export const isWrite = (variables: unknown): variables is Write =>
  variables instanceof Object && 'key' in variables && 'change' in variables

// In the queue a write also has its mutation's key, by which a later visit finds the functions.

export function toQueued([feature, type]: MutationKey = [], write: Write): QueuedChange {
  return { ...write, feature: String(feature), change: { ...write.change, type: String(type) } }
}

export function fromQueued({ feature, change: { type, ...change }, ...write }: QueuedChange) {
  return { mutationKey: [feature, type], write: { ...write, change } }
}
