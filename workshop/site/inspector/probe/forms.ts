import type { Control } from 'react-hook-form'
import { queryShown } from '../../../contract/probes/hidden-page'
import type { Fiber } from '../../../contract/probes/renders'
import { entryFor } from '../values/changes'
import { isRecord, toContents, withUniqueNames } from '../values/json'
import { MASK } from '../values/secrets'
import { hooksOf } from './hooks'
import type { Journal } from './journal'

type Named = [name: string, value: unknown]

const FIELD = ':is(input, select, textarea)[name]:not([type=hidden], [type=radio], [type=submit])'

/** `useForm` keeps what it returns in a ref. */
function controlsIn(fiber: Fiber): Control[] {
  return hooksOf(fiber).flatMap(({ memoizedState: ref }) => {
    const control = isRecord(ref) && isRecord(ref.current) && ref.current.control
    return isRecord(control) && '_formValues' in control ? [control as Control] : []
  })
}

/** Reading the public `formState` would subscribe the form to it, and change what renders. */
function readHookForm({ _formValues, _formState: { dirtyFields, errors } }: Control): Named[] {
  const messages = Object.entries(errors).map(([name, error]) => [name, error?.message])
  return [
    ['values', _formValues],
    ['dirtyFields', Object.keys(dirtyFields).filter((name) => dirtyFields[name])],
    ['errors', Object.fromEntries(messages)],
  ]
}

/** A controlled field's value is some other place's, and is shown there. */
function isUncontrolled(field: Element): boolean {
  const props: unknown = Object.entries(field).find(([key]) => key.startsWith('__reactProps'))?.[1]
  return (
    isRecord(props) && props[field.matches('[type=checkbox]') ? 'checked' : 'value'] === undefined
  )
}

function valueOf({ type, value, checked }: HTMLInputElement) {
  if (type === 'password') return value && MASK
  return type === 'checkbox' ? checked : value
}

function readPlainForm(form: Element, controls: Control[]): Named[] {
  const fields = [...form.querySelectorAll<HTMLInputElement>(FIELD)]
    .filter(isUncontrolled)
    .filter(({ name }) => !controls.some(({ _names }) => _names.mount.has(name)))
  // A form of one field, such as a quantity, would put a box on nearly every page.
  if (fields.length < 2) return []
  return [['values', Object.fromEntries(fields.map((field) => [field.name, valueOf(field)]))]]
}

/** React Hook Form's state, and the uncontrolled fields of the other forms. */
export function watchForms(journal: Journal) {
  let controls: Control[] = []

  function read() {
    const plain = queryShown(document, 'form').flatMap((form) => readPlainForm(form, controls))
    return toContents(withUniqueNames([...controls.flatMap(readHookForm), ...plain]))
  }

  return {
    mounted: (fibers: Fiber[]) => void (controls = fibers.flatMap(controlsIn)),
    baseline: () => journal.baseline('form', read),
    note: () => journal.note((hold) => entryFor('form', hold('form', read()))),
  }
}
