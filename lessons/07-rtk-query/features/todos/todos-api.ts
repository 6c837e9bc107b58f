import { MAX_TODOS, type Todo, type TodoEdit } from '@shared/domain/todos'
import { api } from '../../store/api'

const todosApi = api.enhanceEndpoints({ addTagTypes: ['Todos'] }).injectEndpoints({
  overrideExisting: true,
  endpoints: (build) => ({
    // The header, the list and the details page share this one cache entry.
    getTodos: build.query<Todo[], void>({
      query: () => `todos?limit=${MAX_TODOS}`,
      providesTags: ['Todos'],
    }),
    addTodo: build.mutation<unknown, Todo>({
      query: (todo) => ({ url: 'todos', method: 'POST', body: todo }),
      invalidatesTags: ['Todos'],
      onQueryStarted(todo, { dispatch, queryFulfilled }) {
        const patch = dispatch(
          todosApi.util.updateQueryData('getTodos', undefined, (todos) => {
            if (!todos.some(({ id }) => id === todo.id)) todos.push(todo)
          }),
        )
        queryFulfilled.catch(patch.undo)
      },
    }),
    editTodo: build.mutation<unknown, { id: string; changes: TodoEdit }>({
      query: ({ id, changes }) => ({ url: `todos/${id}`, method: 'PATCH', body: changes }),
      invalidatesTags: ['Todos'],
      onQueryStarted({ id, changes }, { dispatch, queryFulfilled }) {
        const patch = dispatch(
          todosApi.util.updateQueryData('getTodos', undefined, (todos) =>
            todos.map((todo) => (todo.id === id ? { ...todo, ...changes } : todo)),
          ),
        )
        queryFulfilled.catch(patch.undo)
      },
    }),
    deleteTodo: build.mutation<unknown, string>({
      query: (id) => ({ url: `todos/${id}`, method: 'DELETE' }),
      invalidatesTags: ['Todos'],
      onQueryStarted(id, { dispatch, queryFulfilled }) {
        const patch = dispatch(
          todosApi.util.updateQueryData('getTodos', undefined, (todos) =>
            todos.filter((todo) => todo.id !== id),
          ),
        )
        queryFulfilled.catch(patch.undo)
      },
    }),
    markAll: build.mutation<unknown, boolean>({
      query: (done) => ({ url: 'todos', method: 'PATCH', body: { done } }),
      invalidatesTags: ['Todos'],
      onQueryStarted(done, { dispatch, queryFulfilled }) {
        const patch = dispatch(
          todosApi.util.updateQueryData('getTodos', undefined, (todos) =>
            todos.map((todo) => ({ ...todo, done })),
          ),
        )
        queryFulfilled.catch(patch.undo)
      },
    }),
    clearCompleted: build.mutation<unknown, void>({
      query: () => ({ url: 'todos', method: 'DELETE' }),
      invalidatesTags: ['Todos'],
      onQueryStarted(_, { dispatch, queryFulfilled }) {
        const patch = dispatch(
          todosApi.util.updateQueryData('getTodos', undefined, (todos) =>
            todos.filter((todo) => !todo.done),
          ),
        )
        queryFulfilled.catch(patch.undo)
      },
    }),
  }),
})

export const {
  useGetTodosQuery,
  useAddTodoMutation,
  useEditTodoMutation,
  useDeleteTodoMutation,
  useMarkAllMutation,
  useClearCompletedMutation,
} = todosApi
