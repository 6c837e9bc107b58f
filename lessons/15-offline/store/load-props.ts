import type { LoadProps } from '@shared/ui/types'

type Query = { data?: unknown; isError: boolean; isFetching: boolean; refetch: () => unknown }

/** Turns queries into a view's `status` and `onRetry`. Cached data stays shown during a refetch. */
export function loadProps(...queries: Query[]): LoadProps {
  const missing = queries.filter((query) => !query.data)
  const failed = missing.some((query) => query.isError && !query.isFetching)

  return {
    status: failed ? 'failed' : missing.length > 0 ? 'loading' : 'ready',
    onRetry: () => missing.forEach((query) => query.refetch()),
  }
}
