import { useMutationState, useQuery, type UseQueryOptions } from '@tanstack/react-query'

/** `useQuery`, with the changes of the pending mutations that have the same key applied on top. */
export function useOptimisticQuery<State, Change>(
  query: UseQueryOptions<State, Error, State, string[]>,
  reducer: (state: State, change: Change) => State,
) {
  const changes = useMutationState({
    filters: { mutationKey: query.queryKey, status: 'pending' },
    select: (mutation) => mutation.state.variables as Change,
  })
  const { data, isError, isFetching, isLoading, refetch } = useQuery({
    ...query,
    // A read could already include a pending change, which would then show twice.
    enabled: changes.length === 0,
  })

  // The cache holds only what the server confirmed. A change that fails just leaves the list.
  return { data: data && changes.reduce(reducer, data), isError, isFetching, isLoading, refetch }
}
