import { mutationOptions, queryOptions } from '@tanstack/react-query'
import { describeEdit } from '@shared/domain/describe-edit'
import { isStoredTodoList, isTodo, isTodoEdit } from '@shared/domain/stored'
import { isTodoId, MAX_TODOS, type Todo, type TodoEdit } from '@shared/domain/todos'
import { optimistic } from '../../store/optimistic'
import { request } from '../../store/request'
import { send } from '../../store/send'
import type { Write } from '../../store/write'

// The header, the list and the details page share this one cache entry.
export const todosQuery = queryOptions({
  queryKey: ['todos'],
  queryFn: ({ signal }) => request<Todo[]>('GET', `todos?limit=${MAX_TODOS}`, { signal }),
  meta: { isValid: (todos) => isStoredTodoList({ todos }) },
})

type Added = { todo: Todo }
type Edit = { id: string; changes: TodoEdit }
type Deleted = { id: string }
type Marked = { done: boolean }

// The response is the stored todo. A refetch would move the whole list for one row.
const withStored = (todos: Todo[], stored: Todo) =>
  todos.map((todo) => (todo.id === stored.id ? stored : todo))

export const addTodoMutation = mutationOptions({
  mutationKey: ['todos', 'todoAdded'],
  mutationFn: (write: Write<Added>) => send<Todo>(write, 'POST', 'todos', write.change.todo),
  ...optimistic(
    todosQuery.queryKey,
    // A todo that is sent again, after its response was lost, may be here already.
    (todos, { todo }: Added) => (todos.some(({ id }) => id === todo.id) ? todos : [...todos, todo]),
    withStored,
  ),
  meta: {
    describe: ({ todo }: Added) => `the new todo “${todo.title}”`,
    isValid: ({ todo }: Added) => isTodo(todo),
    idOf: ({ todo }: Added) => todo.id,
  },
})

export const editTodoMutation = mutationOptions({
  mutationKey: ['todos', 'todoEdited'],
  mutationFn: (write: Write<Edit>) =>
    send<Todo>(write, 'PATCH', `todos/${write.change.id}`, write.change.changes),
  ...optimistic(
    todosQuery.queryKey,
    (todos, { id, changes }: Edit) =>
      todos.map((todo) => (todo.id === id ? { ...todo, ...changes } : todo)),
    withStored,
  ),
  meta: {
    describe: ({ changes }: Edit) => describeEdit(changes),
    isValid: ({ id, changes }: Edit) => isTodoEdit(id, changes),
  },
})

export const deleteTodoMutation = mutationOptions({
  mutationKey: ['todos', 'todoDeleted'],
  mutationFn: (write: Write<Deleted>) => send(write, 'DELETE', `todos/${write.change.id}`),
  ...optimistic(todosQuery.queryKey, (todos, { id }: Deleted) =>
    todos.filter((todo) => todo.id !== id),
  ),
  meta: { describe: () => 'deleting a todo', isValid: ({ id }: Deleted) => isTodoId(id) },
})

export const markAllMutation = mutationOptions({
  mutationKey: ['todos', 'allMarked'],
  mutationFn: (write: Write<Marked>) => send(write, 'PATCH', 'todos', write.change),
  ...optimistic(todosQuery.queryKey, (todos, { done }: Marked) =>
    todos.map((todo) => ({ ...todo, done })),
  ),
  meta: {
    describe: ({ done }: Marked) => (done ? 'finishing every todo' : 'reopening every todo'),
    isValid: ({ done }: Marked) => typeof done === 'boolean',
  },
})

export const clearCompletedMutation = mutationOptions({
  mutationKey: ['todos', 'completedCleared'],
  mutationFn: (write: Write) => send(write, 'DELETE', 'todos'),
  ...optimistic(todosQuery.queryKey, (todos) => todos.filter((todo) => !todo.done)),
  meta: { describe: () => 'clearing the completed todos' },
})

export const todosMutations = [
  addTodoMutation,
  editTodoMutation,
  deleteTodoMutation,
  markAllMutation,
  clearCompletedMutation,
]
