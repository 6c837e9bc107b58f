import type { Todo } from '@shared/domain/todos'
import { api } from '../../store/api'

type TodoPage = { data: Todo[]; pagination: { nextCursor: string | null } }

const PAGE_SIZE = 10

export const { useSearchTodosInfiniteQuery } = api.injectEndpoints({
  endpoints: (build) => ({
    // One cache entry for each text, holding all of its pages.
    searchTodos: build.infiniteQuery<TodoPage, string, string | null>({
      infiniteQueryOptions: {
        initialPageParam: null,
        getNextPageParam: (lastPage) => lastPage.pagination.nextCursor,
      },
      query: ({ queryArg: search, pageParam }) => ({
        url: 'todos',
        params: { search, limit: PAGE_SIZE, cursor: pageParam ?? undefined },
      }),
      providesTags: ['Todos'],
    }),
  }),
})
