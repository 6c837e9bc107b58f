import { useQuery } from '@tanstack/react-query'
import type { TableQuery } from '@shared/domain/table'
import { tableQuery } from './table-queries'

export function useTablePage(query: TableQuery) {
  // TODO 2c. Send a search only after 300 ms with no keystroke.
  // TODO 2d. Keep the old rows while new ones load, and make `isLoading` true meanwhile.
  const { data, isError, refetch } = useQuery(tableQuery(query))

  // TODO 2e. Once a page has loaded, prefetch the next one, if there is one.

  return { data, isLoading: false, isError, refetch }
}
