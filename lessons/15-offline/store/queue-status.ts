import {
  onlineManager,
  useMutationState,
  type MutationState,
  type QueryClient,
} from '@tanstack/react-query'

const filters = { status: 'pending' } as const

/** Why the queue does not move. Only its first write is ever being sent. */
function findCause(first?: MutationState) {
  if (!onlineManager.isOnline() && (first?.isPaused || first?.failureCount)) return 'offline'
  return first?.failureCount ? 'server' : undefined
}

function statusOf(pending: MutationState[]) {
  const cause = findCause(pending[0])
  const areKept = pending.every(({ context }) => (context as { isKept?: boolean })?.isKept)
  // A write that waits in IndexedDB is as saved as it can be, so the visitor may leave.
  const isSaving = pending.length > 0 && !(cause && areKept)
  return { count: pending.length, cause, isSaving } as const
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
