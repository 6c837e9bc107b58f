'use server'

import { z } from 'zod'
import { Refusal } from '@shared/domain/refusal'
import { writingGuest } from '@shared/server/guest'
import { todoId } from '@shared/server/schemas/todos'
import { parse } from '@shared/server/schemas/parse'
import { editWithUniqueTitle } from '@shared/server/table'
import { rowSchema } from './row-schema'

const edit = z.object({ id: todoId, changes: rowSchema.partial() })

// There is no `refresh()`: the rows are in the browser's cache, and the mutation invalidates that.
export async function saveRow(input: z.input<typeof edit>) {
  try {
    const { id, changes } = parse(edit, input)
    const todo = await editWithUniqueTitle(await writingGuest(), id, {
      title: changes.title,
      dueDate: changes.dueDate === '' ? null : changes.dueDate,
      done: changes.status && changes.status === 'done',
    })
    return { todo }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    // Returned, not thrown: in production Next.js hides the message of a thrown error.
    return { failure: { message: error.message, fields: error.fields } }
  }
}
