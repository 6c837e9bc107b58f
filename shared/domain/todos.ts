// A bundler leaves an unused re-export out of a page only if no module involved has a side effect.
// That is why calls at the top level are marked @__PURE__, here and in format-due-date.ts.
export { fieldProblems, type FieldProblems } from './field-problems'
export { cleanTitle, isBlank, MAX_TITLE_LENGTH, titleProblem } from './todo-title'

export const MAX_TODOS = 1000
export const FILTERS = ['all', 'active', 'completed'] as const
export const NO_SUCH_TODO = 'That todo was not found. It may have been deleted.'

export type Todo = { id: string; title: string; done: boolean; dueDate: string | null }
export type TodoFields = Omit<Todo, 'id'>
export type TodoEdit = Partial<TodoFields>
export type Filter = (typeof FILTERS)[number]

export function isTodoId(value: unknown): value is string {
  return typeof value === 'string' && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(value)
}

export function hasRoomForTodo(count: number) {
  return count < MAX_TODOS
}

export const LIST_IS_FULL = `The list is full: the limit is ${/* @__PURE__ */ MAX_TODOS.toLocaleString('en-US')} todos.`

export function countOpen(todos: Todo[]) {
  return todos.filter((todo) => !todo.done).length
}

/** Reads `?filter=`. Anything unknown means all. */
export function parseFilter(text: string | null | undefined): Filter {
  return FILTERS.find((filter) => filter === text?.trim().toLowerCase()) ?? 'all'
}

export function filterTodos(todos: Todo[], filter: Filter) {
  return filter === 'all' ? todos : todos.filter((todo) => todo.done === (filter === 'completed'))
}
