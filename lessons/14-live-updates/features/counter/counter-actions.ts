'use server'

import { redirect } from 'next/navigation'
import type { Failure } from '@shared/domain/failure'
import { readChange, typedInto } from '@shared/domain/forms'
import { applyOperation, resetCounter, setModifier } from '@shared/server/counter'
import { counterChange } from '@shared/server/schemas/changes'
import { parse } from '@shared/server/schemas/parse'
import { write } from '../../server/write'

// An action is a public endpoint. Anyone can post anything to it, so its input is `unknown`.
export async function changeCounter(viewer: unknown, input: unknown) {
  return write(viewer, (owner) => {
    const change = parse(counterChange, input)
    switch (change.type) {
      case 'operationApplied':
        return applyOperation(owner, change.operation, change.modifier)
      case 'modifierChanged':
        return setModifier(owner, change.modifier)
      case 'counterReset':
        return resetCounter(owner)
    }
  })
}

/** The same change, posted by a form while JavaScript is off. */
export async function postCounterForm(_previous: Failure | null, form: FormData) {
  const failure = await changeCounter(form.get('viewer'), readChange(form))
  if (failure) return { ...failure, typed: typedInto(form) }
  // Without the redirect, a reload would post the form again.
  redirect('/counter')
}
