import { queryOptions } from '@tanstack/react-query'
import type { TablePage, TableQuery } from '@shared/domain/table'
import type { Todo } from '@shared/domain/todos'
import { request } from '../../store/request'

// TODO 2a. Make the key and the request follow the query. Keep 'table' first in the key, because
// each write invalidates that prefix. `withTableParams` adds the query to a path.
export function tableQuery(_query: TableQuery) {
  return queryOptions({
    queryKey: ['table', 'page'],
    queryFn: ({ signal }) => request<TablePage>('GET', 'table', { signal }),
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
