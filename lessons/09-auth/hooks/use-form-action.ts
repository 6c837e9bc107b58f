import { useActionState } from 'react'
import type { Failure } from '@shared/domain/changes'
import { typedInto } from '@shared/domain/forms'
import { useSummary } from '../features/header/summary-provider'
import { noAnswer } from './no-answer'

type ServerAction = (previous: Failure | null, form: FormData) => Promise<Failure>

/** `useActionState` for a form that waits for its answer, and stays filled when none comes. */
export function useFormAction(serverAction: ServerAction) {
  const { startSaving } = useSummary()

  const inBrowser: ServerAction = (previous, form) => {
    // This joins the form's own transition, so the header shows "Saving…" until that ends.
    startSaving(() => {})
    return serverAction(previous, form).catch((error) => ({
      ...noAnswer(error),
      typed: typedInto(form),
    }))
  }

  // The server's HTML needs the action itself: a form cannot post to a wrapper without scripts.
  return useActionState(typeof window === 'undefined' ? serverAction : inBrowser, null)
}
