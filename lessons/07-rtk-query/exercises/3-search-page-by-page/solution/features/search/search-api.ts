import type { Todo } from '@shared/domain/todos'
import { api } from '../../store/api'

type TodoPage = { todos: Todo[]; nextCursor?: string | null }

const PAGE_SIZE = 10

const searchApi = api.enhanceEndpoints({ addTagTypes: ['Todos'] }).injectEndpoints({
  overrideExisting: true,
  endpoints: (build) => ({
    // One cache entry for each text, holding all of its pages.
    searchTodos: build.infiniteQuery<TodoPage, string, string | null>({
      infiniteQueryOptions: {
        initialPageParam: null,
        getNextPageParam: (lastPage) => lastPage.nextCursor,
      },
      query: ({ queryArg: search, pageParam }) => ({
        url: 'todos',
        params: { search, limit: PAGE_SIZE, cursor: pageParam ?? undefined },
      }),
      transformResponse: (todos: Todo[], meta) => ({
        todos,
        nextCursor: meta?.pagination?.nextCursor,
      }),
      providesTags: ['Todos'],
    }),
  }),
})

export const { useSearchTodosInfiniteQuery } = searchApi
