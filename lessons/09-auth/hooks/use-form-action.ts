import { useActionState } from 'react'
import type { Failure } from '@shared/domain/changes'
import { typedInto } from '@shared/domain/forms'
import { useSummary } from '../features/header/summary-provider'
import { callAction } from './call-action'

type ServerAction = (previous: Failure | null, form: FormData) => Promise<Failure | null>

/** `useActionState` for a form that waits for its answer, and stays filled when none comes. */
export function useFormAction(serverAction: ServerAction) {
  const { startSaving } = useSummary()

  const inBrowser: ServerAction = async (previous, form) => {
    // This joins the form's own transition, so the header shows "Saving…" until that ends.
    startSaving(() => {})
    const failure = await callAction(() => serverAction(previous, form))
    return failure && { typed: typedInto(form), ...failure }
  }

  // The server's HTML needs the action itself: a form cannot post to a wrapper without scripts.
  return useActionState(typeof window === 'undefined' ? serverAction : inBrowser, null)
}
