import {
  keepPreviousData,
  noop,
  useMutationState,
  useQuery,
  useQueryClient,
} from '@tanstack/react-query'
import { useEffect } from 'react'
import { useDebounce } from 'use-debounce'
import type { TableQuery } from '@shared/domain/table'
import { tableQuery } from './table-queries'

export function useTablePage({ q, filter, sort, page }: TableQuery) {
  const client = useQueryClient()
  const [settledQ] = useDebounce(q, 300)
  const writes = useMutationState({ filters: { mutationKey: ['todos'] } })

  const { data, dataUpdatedAt, isPlaceholderData, isStale, isFetching, isError, refetch } =
    useQuery({
      ...tableQuery({ q, filter, sort, page }),
      // The key follows each keystroke, so a cached search shows at once. A request waits for a pause.
      enabled: q === settledQ,
      // A new key has no data. Without this, the table would be blank until the response.
      placeholderData: keepPreviousData,
      // The server may have read its rows just before a write from another page was stored.
      refetchOnMount: writes.length > 0 ? 'always' : true,
    })
  const isLoading = isPlaceholderData || (isStale && isFetching)

  // Most searches end on their first page, so they are spared a second request.
  const wantsNext = data && !isLoading && page < data.pageCount && (!q || page > 1)
  useEffect(() => {
    if (wantsNext) client.query(tableQuery({ q, filter, sort, page: page + 1 })).catch(noop)
  }, [client, wantsNext, q, filter, sort, page, dataUpdatedAt])

  return { data, isLoading, isError, refetch }
}
