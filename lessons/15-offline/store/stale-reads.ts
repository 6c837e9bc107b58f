import { onlineManager, type MutationCacheConfig } from '@tanstack/react-query'

// A read that overlaps a write may miss that write, and would undo it on the screen.

/** Callbacks for every mutation. They cancel such a read, and read again after the last write. */
export function withoutStaleReads(): MutationCacheConfig {
  let mustRead = false

  return {
    onMutate(_change, mutation, { client }) {
      mustRead ||= client.isFetching() > 0
      // Anything may have happened on the server while this write waited.
      mustRead ||= !onlineManager.isOnline() || mutation.meta?.isRestored === true
      return client.cancelQueries()
    },
    onSettled(_answer, error, _change, _result, mutation, { client }) {
      // A refusal suggests that this copy is out of date, and a repeat may get an old answer.
      mustRead ||= error !== null || mutation.state.failureCount > 0
      // This mutation still counts as pending.
      if (!mustRead || client.isMutating() > 1) return
      mustRead = false
      void client.invalidateQueries()
    },
  }
}
