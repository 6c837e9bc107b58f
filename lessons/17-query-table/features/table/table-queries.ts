import { queryOptions } from '@tanstack/react-query'
import type { TablePage, TableQuery } from '@shared/domain/table'
import type { Todo } from '@shared/domain/todos'
import { request } from '../../store/request'
import { withTableParams } from './search-params'

// The key holds every value that changes the response, and no other: `edit` is not in it. Each key
// is a cache entry of its own, so a late response can never replace the rows of another search.
export function tableQuery({ q, filter, sort, page }: TableQuery) {
  const query = { q: q.trim(), filter, sort, page }

  return queryOptions({
    queryKey: ['table', 'page', query],
    queryFn: ({ signal }) => request<TablePage>('GET', withTableParams('table', query), { signal }),
  })
}

export function rowQuery(id: string) {
  return queryOptions({
    queryKey: ['table', 'row', id],
    queryFn: ({ signal }) => request<Todo>('GET', `todos/${id}`, { signal }),
    // The usual failure is a todo that is gone, and asking again does not bring it back.
    retry: false,
  })
}
