import type { Change } from './changes'
import { parseWholeNumber } from './numbers'
import { cleanTitle, type TodoEdit, type TodoFields } from './todos'

// How a change travels in a plain HTML form. The button that was pressed carries the fixed part as
// JSON, and the form's fields carry what was typed.

export type Intent = Pick<Change, 'type'> & Record<string, unknown>

/** The `name` and `value` of a submit button. */
export function intent(fixedPart: Intent) {
  return { name: 'intent', value: JSON.stringify(fixedPart) }
}

/** Next.js's limit for a Server Action. If you set `serverActions.bodySizeLimit`, change this too. */
export const MAX_FORM_MB = 1
export const FORM_TOO_LARGE = `Nothing was saved: the form holds more than ${MAX_FORM_MB} MB. Shorten its longest text.`

/** A form's text fields, as typed. */
export function typedInto(form: FormData): Record<string, string> {
  return Object.fromEntries(
    [...form].flatMap(([name, value]) =>
      // React's own fields begin with a dollar sign.
      typeof value === 'string' && !name.startsWith('$') ? [[name, value]] : [],
    ),
  )
}

function todoFieldsFrom(title = '', done = '', dueDate = ''): TodoFields {
  return { title: cleanTitle(title), done: Boolean(done), dueDate: dueDate.trim() || null }
}

/** Every field of the details form, changed or not. To save, use `readTodoEdit`. */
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
export function readTodoEdit(form: FormData): TodoEdit {
  const { title, done, dueDate } = readTodoFields(form)
  const original = readOriginal(typedInto(form))
  return {
    ...(title !== original?.title && { title }),
    ...(done !== original?.done && { done }),
    ...(dueDate !== original?.dueDate && { dueDate }),
  }
}

function readIntent(text: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(text) }
  } catch {
    return {}
  }
}

/** The change that a posted form asks for. It is unchecked: pass it through a schema. */
export function readChange(form: FormData): unknown {
  const { intent = '', title = '', modifier, originalModifier, quantity } = typedInto(form)
  const fixedPart = readIntent(intent)
  // An operation posts the modifier's field too. Saving it untouched would undo another tab's change.
  const keepsModifier = fixedPart.type === 'operationApplied' && modifier === originalModifier
  return {
    todo: { title },
    ...(modifier !== undefined && !keepsModifier && { modifier: parseWholeNumber(modifier) }),
    ...(quantity !== undefined && { quantity: parseWholeNumber(quantity) }),
    ...fixedPart,
  }
}
