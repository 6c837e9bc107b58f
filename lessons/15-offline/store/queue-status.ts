import {
  onlineManager,
  useMutationState,
  type Mutation,
  type QueryClient,
} from '@tanstack/react-query'

const filters = { status: 'pending' } as const

const select = ({ state, meta }: Mutation) => ({
  isPaused: state.isPaused,
  hasFailed: state.failureCount > 0,
  isKept: Boolean((state.context as { isKept?: boolean } | undefined)?.isKept),
  isRestored: Boolean(meta?.isRestored),
})
type Write = ReturnType<typeof select>

/** Why the queue does not move. Only its first write is ever being sent. */
function findCause(first?: Write) {
  if (!onlineManager.isOnline() && (first?.isPaused || first?.hasFailed)) return 'offline'
  return first?.hasFailed ? 'server' : undefined
}

function statusOf(writes: Write[]) {
  const cause = findCause(writes[0])
  return {
    count: writes.length,
    cause,
    isWaiting: Boolean(cause) || writes.some(({ isRestored }) => isRestored),
    // A write that waits in IndexedDB is as saved as it can be, so the visitor may leave.
    isSaving: writes.some(({ isKept, isRestored }) => !isRestored && !(cause && isKept)),
  } as const
}

export const useQueueStatus = () => statusOf(useMutationState({ filters, select }))

/** Resolves when every write has its answer, or waits in IndexedDB. */
export function untilSafe(client: QueryClient) {
  const cache = client.getMutationCache()

  return new Promise<void>((resolve) => {
    const unsubscribe = cache.subscribe(() => {
      if (statusOf(cache.findAll(filters).map(select)).isSaving) return
      unsubscribe()
      resolve()
    })
  })
}
