import { useMutationState, useQuery, type UseQueryOptions } from '@tanstack/react-query'
import type { QueuedChange } from '@shared/domain/stored-changes'
import { useHydrated } from '@shared/ui/hooks/use-hydrated'

/** `useQuery`, with the changes of the pending mutations that have the same key applied on top. */
export function useOptimisticQuery<State, Change>(
  query: UseQueryOptions<State, Error, State, string[]>,
  reducer: (state: State, change: Change) => State,
) {
  const changes = useMutationState({
    filters: { mutationKey: query.queryKey, status: 'pending' },
    select: (mutation) => (mutation.state.variables as QueuedChange<Change>).change,
  })
  const {
    data: cached,
    isError,
    isPaused,
    isFetching,
    refetch,
  } = useQuery({
    ...query,
    // A read could already include a pending change, which would then show twice.
    enabled: changes.length === 0,
  })
  // The cache may be restored before this component hydrates, and the HTML has no data.
  const data = useHydrated() ? cached : undefined

  // The cache holds only what the server confirmed. A change that fails just leaves the list.
  return { data: data && changes.reduce(reducer, data), isError, isPaused, isFetching, refetch }
}
