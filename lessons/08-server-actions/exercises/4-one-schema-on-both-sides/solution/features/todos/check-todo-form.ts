import type { Failure } from '@shared/domain/failure'
import { readTodoFields } from '@shared/domain/todo-form'
import { todoSchema } from './todo-schema'

/** The failure that the server would return for this form, or null. */
export function checkTodoForm(form: FormData): Failure | null {
  const { error } = todoSchema.safeParse(readTodoFields(form))
  if (!error) return null

  return {
    message: error.issues.map(({ message }) => message).join(' '),
    fields: Object.fromEntries(error.issues.map(({ path, message }) => [path[0], message])),
  }
}
