import { useSyncExternalStore } from 'react'
import type { QueuedChange } from '@shared/domain/stored-changes'
import type { RequestError } from './request'

// This tab's copy of the queue. Only code that runs in the browser changes it.

type Queue = {
  /** In the order in which they are sent. */
  writes: QueuedChange[]
  /** Whether IndexedDB had them all when it was last read. */
  isKept: boolean
  /** True from a failed request, or a write found in IndexedDB, until the queue is empty. */
  isWaiting: boolean
  /** Why the first write has not been stored yet. */
  delay?: RequestError
}

const EMPTY: Queue = { writes: [], isKept: true, isWaiting: false }

let queue = EMPTY
const listeners = new Set<() => void>()

export const getQueue = () => queue

export function setQueue(changes: Partial<Queue>) {
  queue = { ...queue, ...changes }
  if (queue.writes.length === 0) queue = EMPTY
  listeners.forEach((listener) => listener())
}

export function subscribeToQueue(listener: () => void) {
  listeners.add(listener)
  return () => void listeners.delete(listener)
}

export function nextQueueChange() {
  return new Promise<void>((resolve) => {
    const unsubscribe = subscribeToQueue(() => {
      unsubscribe()
      resolve()
    })
  })
}

export function useQueue<Value>(select: (queue: Queue) => Value) {
  return useSyncExternalStore(
    subscribeToQueue,
    () => select(queue),
    () => select(EMPTY),
  )
}

/** A write that waits in IndexedDB is as saved as it can be, so the visitor may leave. */
export const isSaving = ({ writes, isKept, isWaiting }: Queue) =>
  writes.length > 0 && !(isWaiting && isKept)

export async function untilSaved() {
  while (isSaving(queue)) await nextQueueChange()
}
