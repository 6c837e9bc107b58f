import {
  onlineManager,
  useMutationState,
  type MutationState,
  type QueryClient,
} from '@tanstack/react-query'

const filters = { status: 'pending' } as const

function statusOf(pending: MutationState[]) {
  const [first] = pending
  const isStuck =
    !!first && (first.failureCount > 0 || (first.isPaused && !onlineManager.isOnline()))
  const areKept = pending.every(({ context }) => (context as { isKept?: boolean })?.isKept)

  // A write that waits in IndexedDB is as saved as it can be, so the visitor may leave.
  return { count: pending.length, isStuck, isSaving: !!first && !(isStuck && areKept) }
}

export const useQueueStatus = () => statusOf(useMutationState({ filters }))

/** Resolves when every write has its answer, or waits in IndexedDB. */
export function untilSafe(client: QueryClient) {
  const cache = client.getMutationCache()

  return new Promise<void>((resolve) => {
    const unsubscribe = cache.subscribe(() => {
      if (statusOf(cache.findAll(filters).map(({ state }) => state)).isSaving) return
      unsubscribe()
      resolve()
    })
  })
}
