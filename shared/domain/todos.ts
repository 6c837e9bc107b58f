import { dueDateProblem } from './due-date'
import type { FieldProblems } from './refusal'
import { countCharacters } from './text'

export const MAX_TODOS = 1000
export const MAX_TITLE_LENGTH = 200
export const FILTERS = ['all', 'active', 'completed'] as const
export const NO_SUCH_TODO = 'That todo was not found. It may have been deleted.'

export type Todo = { id: string; title: string; done: boolean; dueDate: string | null }
export type TodoFields = Omit<Todo, 'id'>
export type TodoEdit = Partial<TodoFields>
export type Filter = (typeof FILTERS)[number]

export function isTodoId(value: unknown): value is string {
  return typeof value === 'string' && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(value)
}

/** One line, trimmed. Nothing else about the text changes. */
export function cleanTitle(text: string) {
  return text.trim().replace(/[\r\n]+/g, ' ')
}

export function isBlank(title: string) {
  return /^[\s\p{Default_Ignorable_Code_Point}]*$/u.test(title)
}

/** Why a cleaned title is refused, or null. */
export function titleProblem(title: string) {
  if (isBlank(title)) return 'The title cannot be blank.'
  const length = countCharacters(title)
  if (length > MAX_TITLE_LENGTH) {
    return `The title has ${length} characters. The limit is ${MAX_TITLE_LENGTH}.`
  }
  // PostgreSQL can store neither NUL nor half of a surrogate pair.
  if (/[\0\p{Surrogate}]/u.test(title)) return 'The title holds a character that is not text.'
  return null
}

/** The refused fields of a todo, each with its cause. */
export function fieldProblems({ title, dueDate }: Omit<TodoFields, 'done'>): FieldProblems {
  const problems = { title: titleProblem(title), dueDate: dueDateProblem(dueDate) }
  return Object.fromEntries(
    Object.entries(problems).flatMap(([field, problem]) => (problem ? [[field, problem]] : [])),
  )
}

export function hasRoomForTodo(count: number) {
  return count < MAX_TODOS
}

export const LIST_IS_FULL = `The list is full: the limit is ${MAX_TODOS.toLocaleString('en-US')} todos.`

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
