import type { MutationCacheConfig } from '@tanstack/react-query'
import { getQueue } from './queue-state'

// A read that overlaps a write may miss that write, and would undo it on the screen.

/** Callbacks for every mutation. They cancel such a read, and read again after the last write. */
export function withoutStaleReads(): MutationCacheConfig {
  let mustRead = false

  return {
    onMutate(_change, _mutation, { client }) {
      mustRead ||= client.isFetching() > 0
      return client.cancelQueries()
    },
    onSettled(_answer, error, _change, _result, _mutation, { client }) {
      // A rejection suggests that this copy is out of date, as it may be after any write that waited.
      mustRead ||= error !== null || getQueue().isWaiting
      // This mutation still counts as pending.
      if (!mustRead || client.isMutating() > 1) return
      mustRead = false
      void client.invalidateQueries()
    },
  }
}
