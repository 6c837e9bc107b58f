'use server'

import { z } from 'zod'
import { NOTHING_SELECTED, PAGE_SIZE, STATUSES } from '@shared/domain/table'
import { onlyChanged } from '@shared/domain/todo-form'
import { dueDate, title, todoId } from '@shared/server/schemas/todos'
import { parse } from '@shared/server/schemas/parse'
import * as queries from '@shared/server/table'
import { addSampleTodos } from '@shared/server/table-samples'
import { write } from '../../server/write'
import { loadTableParams, withTableParams } from './search-params'

const noFields = z.object({})
const somePage = z.array(todoId).min(1, NOTHING_SELECTED).max(PAGE_SIZE)
const rowFields = z.object({
  id: todoId,
  title,
  dueDate: z
    .string()
    .transform((text): string | null => text.trim() || null)
    .pipe(dueDate),
  status: z.enum(STATUSES),
})

/** Each checked box posts `ids`: a row's box its own id, and the page's box all of them. */
function selectedIn(form: FormData) {
  const ids = form.getAll('ids').join().split(',').filter(Boolean)
  return parse(somePage, [...new Set(ids)])
}

export async function markRowsDone(_previous: unknown, form: FormData) {
  return write(form, noFields, (ownerId) => queries.markTodosDone(ownerId, selectedIn(form)))
}

export async function deleteRows(_previous: unknown, form: FormData) {
  return write(form, noFields, (ownerId) => queries.deleteTodos(ownerId, selectedIn(form)))
}

export async function addSamples(_previous: unknown, form: FormData) {
  return write(form, noFields, addSampleTodos)
}

export async function saveRow(_previous: unknown, form: FormData) {
  // The URL is built again from its values, so a forged form cannot redirect to another site.
  const view = loadTableParams(String(form.get('view')).replace('/table', ''))

  return write(
    form,
    rowFields,
    (ownerId, { id, title, dueDate, status }) => {
      const changes = onlyChanged({ title, dueDate, done: status === 'done' }, form)
      return queries.editWithUniqueTitle(ownerId, id, changes)
    },
    { redirectTo: withTableParams('/table', { ...view, edit: null }) },
  )
}
