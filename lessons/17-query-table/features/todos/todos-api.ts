import { mutationOptions, queryOptions } from '@tanstack/react-query'
import { MAX_TODOS, type Todo, type TodoEdit } from '@shared/domain/todos'
import { optimistic } from '../../store/optimistic'
import { request } from '../../store/request'

// The header, the list and the details page share this one cache entry.
export const todosQuery = queryOptions({
  queryKey: ['todos'],
  queryFn: ({ signal }) => request<Todo[]>('GET', `todos?limit=${MAX_TODOS}`, { signal }),
})

type Edit = { id: string; changes: TodoEdit }

// The response is the stored todo. A refetch would move the whole list for one row.
const withStored = (todos: Todo[], stored: Todo, { id }: { id: string }) =>
  todos.map((todo) => (todo.id === id ? stored : todo))

export const addTodoMutation = mutationOptions({
  mutationKey: ['todos', 'todoAdded'],
  mutationFn: (todo: Todo) => request<Todo>('POST', 'todos', { body: todo }),
  ...optimistic(
    todosQuery.queryKey,
    // A todo that is sent again, after its response was lost, may be here already.
    (todos, todo: Todo) => (todos.some(({ id }) => id === todo.id) ? todos : [...todos, todo]),
    withStored,
  ),
})

export const editTodoMutation = mutationOptions({
  mutationKey: ['todos', 'todoEdited'],
  mutationFn: ({ id, changes }: Edit) => request<Todo>('PATCH', `todos/${id}`, { body: changes }),
  ...optimistic(
    todosQuery.queryKey,
    (todos, { id, changes }: Edit) =>
      todos.map((todo) => (todo.id === id ? { ...todo, ...changes } : todo)),
    withStored,
  ),
})

export const deleteTodoMutation = mutationOptions({
  mutationKey: ['todos', 'todoDeleted'],
  mutationFn: (id: string) => request('DELETE', `todos/${id}`),
  ...optimistic(todosQuery.queryKey, (todos, id: string) => todos.filter((todo) => todo.id !== id)),
})

export const markAllMutation = mutationOptions({
  mutationKey: ['todos', 'allMarked'],
  mutationFn: (done: boolean) => request('PATCH', 'todos', { body: { done } }),
  ...optimistic(todosQuery.queryKey, (todos, done: boolean) =>
    todos.map((todo) => ({ ...todo, done })),
  ),
})

export const clearCompletedMutation = mutationOptions({
  mutationKey: ['todos', 'completedCleared'],
  mutationFn: () => request('DELETE', 'todos'),
  ...optimistic(todosQuery.queryKey, (todos) => todos.filter((todo) => !todo.done)),
})
