import { dateToDay, dayToDate } from '../domain/due-date'
import type { Filter, Todo, TodoEdit, TodoFields } from '../domain/todos'
import { foldCase, literally } from './search-text'

export const todoColumns = { id: true, title: true, done: true, dueDate: true }

/** The `where` of a list. `search` is a plain substring, in any letter case. */
export function todosMatching(ownerId: string, filter: Filter, search: string) {
  return {
    ownerId,
    ...(filter !== 'all' && { done: filter === 'completed' }),
    ...(search && { foldedTitle: { contains: literally(foldCase(search)) } }),
  }
}

/** State is plain JSON, so the row's `Date` becomes a string. */
export function toTodo(row: Omit<Todo, 'dueDate'> & { dueDate: Date | null }): Todo {
  const { id, title, done, dueDate } = row
  return { id, title, done, dueDate: dueDate && dateToDay(dueDate) }
}

export function toColumns({ title, done, dueDate }: TodoFields) {
  return { title, foldedTitle: foldCase(title), done, dueDate: dueDate ? dayToDate(dueDate) : null }
}

/** Prisma leaves a column as it is when its value is undefined. */
export function toChangedColumns({ title, done, dueDate }: TodoEdit) {
  return {
    title,
    foldedTitle: title && foldCase(title),
    done,
    dueDate: dueDate && dayToDate(dueDate),
  }
}
