import { MAX_TODOS, type Todo, type TodoEdit } from '@shared/domain/todos'
import { api, unwrapData } from '../../store/api'
import { optimistically } from '../../store/optimistically'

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
  reads.util.updateQueryData('getTodos', undefined, recipe)

const writes = api.injectEndpoints({
  endpoints: (build) => ({
    addTodo: build.mutation<unknown, Todo>({
      query: (todo) => ({ url: 'todos', method: 'POST', body: todo }),
      invalidatesTags: ['Todos'],
      onQueryStarted: (todo, lifecycle) =>
        optimistically(
          lifecycle,
          patch((todos) => (todos.some(({ id }) => id === todo.id) ? todos : [...todos, todo])),
        ),
    }),
    editTodo: build.mutation<unknown, { id: string; changes: TodoEdit }>({
      query: ({ id, changes }) => ({ url: `todos/${id}`, method: 'PATCH', body: changes }),
      invalidatesTags: ['Todos'],
      onQueryStarted: ({ id, changes }, lifecycle) =>
        optimistically(
          lifecycle,
          patch((todos) => todos.map((todo) => (todo.id === id ? { ...todo, ...changes } : todo))),
        ),
    }),
    deleteTodo: build.mutation<unknown, string>({
      query: (id) => ({ url: `todos/${id}`, method: 'DELETE' }),
      invalidatesTags: ['Todos'],
      onQueryStarted: (id, lifecycle) =>
        optimistically(
          lifecycle,
          patch((todos) => todos.filter((todo) => todo.id !== id)),
        ),
    }),
    markAll: build.mutation<unknown, boolean>({
      query: (done) => ({ url: 'todos', method: 'PATCH', body: { done } }),
      invalidatesTags: ['Todos'],
      onQueryStarted: (done, lifecycle) =>
        optimistically(
          lifecycle,
          patch((todos) => todos.map((todo) => ({ ...todo, done }))),
        ),
    }),
    clearCompleted: build.mutation<unknown, void>({
      query: () => ({ url: 'todos', method: 'DELETE' }),
      invalidatesTags: ['Todos'],
      onQueryStarted: (_, lifecycle) =>
        optimistically(
          lifecycle,
          patch((todos) => todos.filter((todo) => !todo.done)),
        ),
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
