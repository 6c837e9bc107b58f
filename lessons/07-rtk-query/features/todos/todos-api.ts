import { MAX_TODOS, type Todo, type TodoEdit } from '@shared/domain/todos'
import { api, unwrapData } from '../../store/api'
import { withSafeUndo } from '../../store/out-of-order-undo'

const reads = api.injectEndpoints({
  endpoints: (build) => ({
    // The header, the list and the details page share this one cache entry.
    getTodos: build.query<Todo[], void>({
      query: () => `todos?limit=${MAX_TODOS}`,
      transformResponse: unwrapData<Todo[]>,
      providesTags: ['Todos'],
    }),
  }),
})

const patch = (recipe: (todos: Todo[]) => Todo[]) =>
  withSafeUndo(reads.util.updateQueryData('getTodos', undefined, recipe))

const writes = api.injectEndpoints({
  endpoints: (build) => ({
    addTodo: build.mutation<unknown, Todo>({
      query: (todo) => ({ url: 'todos', method: 'POST', body: todo }),
      invalidatesTags: ['Todos'],
      onQueryStarted(todo, { dispatch, queryFulfilled }) {
        const { undo } = dispatch(
          patch((todos) => (todos.some(({ id }) => id === todo.id) ? todos : [...todos, todo])),
        )
        queryFulfilled.catch(undo)
      },
    }),
    editTodo: build.mutation<unknown, { id: string; changes: TodoEdit }>({
      query: ({ id, changes }) => ({ url: `todos/${id}`, method: 'PATCH', body: changes }),
      invalidatesTags: ['Todos'],
      onQueryStarted({ id, changes }, { dispatch, queryFulfilled }) {
        const { undo } = dispatch(
          patch((todos) => todos.map((todo) => (todo.id === id ? { ...todo, ...changes } : todo))),
        )
        queryFulfilled.catch(undo)
      },
    }),
    deleteTodo: build.mutation<unknown, string>({
      query: (id) => ({ url: `todos/${id}`, method: 'DELETE' }),
      invalidatesTags: ['Todos'],
      onQueryStarted(id, { dispatch, queryFulfilled }) {
        const { undo } = dispatch(patch((todos) => todos.filter((todo) => todo.id !== id)))
        queryFulfilled.catch(undo)
      },
    }),
    markAll: build.mutation<unknown, boolean>({
      query: (done) => ({ url: 'todos', method: 'PATCH', body: { done } }),
      invalidatesTags: ['Todos'],
      onQueryStarted(done, { dispatch, queryFulfilled }) {
        const { undo } = dispatch(patch((todos) => todos.map((todo) => ({ ...todo, done }))))
        queryFulfilled.catch(undo)
      },
    }),
    clearCompleted: build.mutation<unknown, void>({
      query: () => ({ url: 'todos', method: 'DELETE' }),
      invalidatesTags: ['Todos'],
      onQueryStarted(_, { dispatch, queryFulfilled }) {
        const { undo } = dispatch(patch((todos) => todos.filter((todo) => !todo.done)))
        queryFulfilled.catch(undo)
      },
    }),
  }),
})

export const { useGetTodosQuery } = reads
export const {
  useAddTodoMutation,
  useEditTodoMutation,
  useDeleteTodoMutation,
  useMarkAllMutation,
  useClearCompletedMutation,
} = writes
