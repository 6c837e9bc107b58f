import { use } from 'react'
import type { Failure } from '@shared/domain/failure'
import { announceFailure } from '@shared/ui/messages'
import { inOrder } from '../workarounds/overtaking-actions'
import { toFailure } from '../workarounds/rejected-action'
import { ShowSavingContext } from './saving'

type ServerAction = (previous: null, form: FormData) => Promise<Failure | null>
type Fields = FormData | Record<string, string | number | boolean>

function toFormData(fields: Fields) {
  if (fields instanceof FormData) return fields
  const form = new FormData()
  for (const [name, value] of Object.entries(fields)) form.set(name, String(value))
  return form
}

/**
 * Returns `send`, which calls a Server Action as its form would. Await it inside a transition. It
 * resolves to null when the write is stored. Otherwise it shows the failure, and resolves to that.
 */
export function useSend() {
  const showSaving = use(ShowSavingContext)

  return async function send(action: ServerAction, fields: Fields = {}) {
    showSaving(true)
    const failure = await inOrder(() => action(null, toFormData(fields))).catch(toFailure)
    if (failure) announceFailure(failure)
    return failure
  }
}
