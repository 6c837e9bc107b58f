'use server'

import { z } from 'zod'
import { onlyChanged } from '@shared/domain/todo-form'
import { dueDate, title, todoId } from '@shared/server/schemas/todos'
import * as queries from '@shared/server/todos'
import { write } from '../../server/write'

// A form sends only text: 'on' for a ticked box, nothing for an empty one, and '' for no date.
const done = z.stringbool().default(false)
const dateOrNull = z
  .string()
  .transform((text): string | null => text.trim() || null)
  .pipe(dueDate)

// With JavaScript on, the id comes from the browser, so the optimistic row and the stored row are one.
const newTodo = z.object({ id: todoId.default(() => crypto.randomUUID()), title })
const details = z.object({ id: todoId, title, done, dueDate: dateOrNull })

// `useActionState` passes the last result first, and then the form.
export async function addTodo(_previous: unknown, form: FormData) {
  return write(form, newTodo, (ownerId, { id, title }) =>
    queries.addTodo(ownerId, { id, title, done: false, dueDate: null }),
  )
}

export async function deleteTodo(_previous: unknown, form: FormData) {
  return write(form, z.object({ id: todoId }), (ownerId, { id }) => queries.deleteTodo(ownerId, id))
}

export async function markTodo(_previous: unknown, form: FormData) {
  return write(form, z.object({ id: todoId, done }), (ownerId, { id, done }) =>
    queries.editTodo(ownerId, id, { done }),
  )
}

export async function renameTodo(_previous: unknown, form: FormData) {
  return write(form, z.object({ id: todoId, title }), (ownerId, { id, title }) =>
    queries.editTodo(ownerId, id, { title }),
  )
}

export async function markAllTodos(_previous: unknown, form: FormData) {
  return write(form, z.object({ done }), (ownerId, { done }) => queries.markAllTodos(ownerId, done))
}

export async function clearCompleted(_previous: unknown, form: FormData) {
  return write(form, z.object({}), (ownerId) => queries.clearCompletedTodos(ownerId))
}

export async function saveTodo(_previous: unknown, form: FormData) {
  return write(
    form,
    details,
    (ownerId, { id, ...fields }) => queries.editTodo(ownerId, id, onlyChanged(fields, form)),
    { redirectTo: '/todos' },
  )
}
