import type { Failure } from '@shared/domain/failure'
import { typedInto } from '@shared/domain/forms'
import { announceFailure } from '@shared/ui/messages'
import { usePreview } from '../features/header/preview-provider'
import { ignoreRedirect } from './hidden-remount'
import { toFailure } from './rejected-action'

type ServerAction = (previous: Failure | null, form: FormData) => Promise<Failure | null>

/**
 * Wraps a form's Server Action so that what was typed is not lost. The form stays filled if the
 * request fails, and closing the tab during the request asks first.
 */
export function useKeepingInput(serverAction: ServerAction): ServerAction {
  const { startSaving } = usePreview()

  // The server's HTML needs the action itself: without JavaScript, a form cannot post to a wrapper.
  if (typeof window === 'undefined') return serverAction

  return async (_previous, form) => {
    // React ends overlapping transitions together, so `saving` lasts as long as the form's own.
    startSaving(() => {})
    // The last failure is not sent: it holds the last text, which may be what was too large.
    const failure = await serverAction(null, form).catch(ignoreRedirect).catch(toFailure)
    // If someone else has signed in, their page replaces this form before it can show the failure.
    if (failure?.reload) announceFailure(failure)
    return failure && { typed: typedInto(form), ...failure }
  }
}
