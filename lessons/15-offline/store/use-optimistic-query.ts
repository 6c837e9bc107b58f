import { useMutationState, useQuery, type UseQueryOptions } from '@tanstack/react-query'
import type { QueuedChange } from '@shared/domain/stored-changes'
import { useHydrated } from '@shared/ui/hooks/use-hydrated'
import { getQueue, useQueue } from './queue-state'
import { retryNow } from './send'

/** Another tab's write can become a mutation here after a later write of this tab. */
function inQueueOrder<Change>(writes: QueuedChange<Change>[]) {
  const places = new Map(getQueue().writes.map(({ key }, place) => [key, place]))
  const placeOf = ({ key }: QueuedChange<Change>) => places.get(key) ?? places.size
  return writes.toSorted((a, b) => placeOf(a) - placeOf(b))
}

/** `useQuery`, with the changes of the pending mutations that have the same key applied on top. */
export function useOptimisticQuery<State, Change>(
  query: UseQueryOptions<State, Error, State, string[]>,
  reducer: (state: State, change: Change) => State,
) {
  const writes = useMutationState({
    filters: { mutationKey: query.queryKey, status: 'pending' },
    select: (mutation) => mutation.state.variables as QueuedChange<Change>,
  })
  const changes = inQueueOrder(writes).map(({ change }) => change)
  // A read could already include a pending change, which would then show twice.
  const result = useQuery({ ...query, enabled: changes.length === 0 })
  // With nothing cached, the page cannot load until those writes are stored.
  const isHeldUp = useQueue(({ delay }) => Boolean(delay)) && changes.length > 0
  // The cache may be restored before this component hydrates, and the HTML has no data.
  const { data: cached } = result
  const data = useHydrated() ? cached : undefined

  return {
    // The cache holds only what the server confirmed. A change that fails just leaves the list.
    data: data && changes.reduce(reducer, data),
    isError: result.isError || isHeldUp,
    isFetching: result.isFetching,
    refetch: isHeldUp ? retryNow : result.refetch,
  }
}
