import type { Change } from './changes'

// Apart from forms.ts, so that a page with only buttons does not download the code that reads forms.

export type Intent = Pick<Change, 'type'> & Record<string, unknown>

/** The `name` and `value` of a submit button. */
export function intent(fixedPart: Intent) {
  return { name: 'intent', value: JSON.stringify(fixedPart) }
}
