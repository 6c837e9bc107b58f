import { typedInto } from './forms'
import { cleanTitle, type TodoEdit, type TodoFields } from './todos'

function todoFieldsFrom(title = '', done = '', dueDate = ''): TodoFields {
  return { title: cleanTitle(title), done: Boolean(done), dueDate: dueDate.trim() || null }
}

/** Every field of the details form, changed or not. */
export function readTodoFields(form: FormData): TodoFields {
  const { title, done, dueDate } = typedInto(form)
  return todoFieldsFrom(title, done, dueDate)
}

/** The hidden fields in which the details form posts the values that it started with. */
export function originalFields({ title, done, dueDate }: TodoFields) {
  return { originalTitle: title, originalDone: done ? 'on' : '', originalDueDate: dueDate ?? '' }
}

/** The values that a posted details form started with, if it has them. */
export function readOriginal(typed: Record<string, string> = {}): TodoFields | undefined {
  if (typed.originalTitle === undefined) return undefined
  return todoFieldsFrom(typed.originalTitle, typed.originalDone, typed.originalDueDate)
}

/** The fields that the user changed. Saving the others would undo what another tab did to them. */
export function onlyChanged({ title, done, dueDate }: TodoFields, form: FormData): TodoEdit {
  const original = readOriginal(typedInto(form))
  return {
    ...(title !== original?.title && { title }),
    ...(done !== original?.done && { done }),
    ...(dueDate !== original?.dueDate && { dueDate }),
  }
}
