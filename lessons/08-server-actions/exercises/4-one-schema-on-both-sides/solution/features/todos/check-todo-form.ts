import type { Failure } from '@shared/domain/failure'
import { readTodoEdit } from '@shared/domain/forms'
import { todoSchema } from './todo-schema'

/** The refusal that the server would give this form, or null. */
export function checkTodoForm(form: FormData): Failure | null {
  // The form saves only the fields that changed, so only those are checked.
  const { error } = todoSchema.partial().safeParse(readTodoEdit(form))
  if (!error) return null

  return {
    message: error.issues.map(({ message }) => message).join(' '),
    fields: Object.fromEntries(error.issues.map(({ path, message }) => [path[0], message])),
  }
}
