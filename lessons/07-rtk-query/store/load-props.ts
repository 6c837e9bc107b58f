import type { LoadProps } from '@shared/ui/types'

type Query = { data?: unknown; isError: boolean; isFetching: boolean; refetch: () => unknown }

/** Queries, as a view wants them. Data that is here stays on the screen through a refetch. */
export function loadProps(...queries: Query[]): LoadProps {
  const missing = queries.filter((query) => !query.data)
  const failed = missing.some((query) => query.isError && !query.isFetching)

  return {
    status: failed ? 'failed' : missing.length > 0 ? 'loading' : 'ready',
    onRetry: () => missing.forEach((query) => query.refetch()),
  }
}
