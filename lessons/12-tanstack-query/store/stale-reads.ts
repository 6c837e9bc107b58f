import type { MutationCacheConfig } from '@tanstack/react-query'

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
      // A write that failed may have been stored, or refused because this copy is out of date.
      mustRead ||= error !== null
      // This mutation still counts as pending.
      if (!mustRead || client.isMutating() > 1) return
      mustRead = false
      void client.invalidateQueries()
    },
  }
}
