import type { Change } from './changes'
import { parseNumber } from './numbers'
import { cleanTitle, type TodoFields } from './todos'

// How a change travels in a plain HTML form. The button that was pressed carries the fixed part as
// JSON, and the form's fields carry what was typed.

export type Intent = Pick<Change, 'type'> & Record<string, unknown>

/** The `name` and `value` of a submit button. */
export function intent(fixedPart: Intent) {
  return { name: 'intent', value: JSON.stringify(fixedPart) }
}

/** A form's text fields, as typed. */
export function typedInto(form: FormData): Record<string, string> {
  return Object.fromEntries(
    [...form].flatMap(([name, value]) =>
      // React's own fields begin with a dollar sign.
      typeof value === 'string' && !name.startsWith('$') ? [[name, value]] : [],
    ),
  )
}

export function readTodoFields(form: FormData): TodoFields {
  const { title = '', dueDate = '', done } = typedInto(form)
  return { title: cleanTitle(title), done: Boolean(done), dueDate: dueDate.trim() || null }
}

function readIntent(text: string): object {
  try {
    return { ...JSON.parse(text) }
  } catch {
    return {}
  }
}

/** The change that a posted form asks for. It is unchecked: pass it through a schema. */
export function readChange(form: FormData): unknown {
  const { intent = '', title = '', modifier, quantity } = typedInto(form)
  return {
    todo: { title },
    ...(modifier !== undefined && { modifier: parseNumber(modifier) }),
    ...(quantity !== undefined && { quantity: parseNumber(quantity) }),
    ...readIntent(intent),
  }
}
