'use server'

import type { Failure } from '@shared/domain/failure'

// An action is a public endpoint. Anyone can post anything to it, so its input is `unknown`.
export async function changeCounter(_input: unknown): Promise<Failure | null> {
  // TODO 2. Inside `write` from server/write.ts, parse the input with `counterChange` from
  // '@shared/server/schemas/changes', and call the query that fits its type. An operation may
  // bring a `modifier`, which `applyOperation` takes too.
  return null
}

/** The same change, posted by a form while JavaScript is off. */
export async function postCounterForm(
  _previous: Failure | null,
  _form: FormData,
): Promise<Failure | null> {
  // TODO 3. `readChange` and `typedInto`, from '@shared/domain/forms', read the form.
  return null
}
