import { announceFailure, clearMessage, getMessage } from '@shared/ui/messages'
import { OUT_OF_DATE } from '../../workarounds/fallback-reload'

export const SESSION_ENDED =
  'Live updates have stopped: your session has expired, or you signed out.'
export const APP_UPDATED =
  'The app was updated. Copy any text that you typed, then reload to catch up.'

export function offerReload(message: string) {
  // A write that was rejected for the same cause has said more.
  if (!getMessage()?.reload) announceFailure({ message, reload: true })
}

export function withdrawOffer() {
  if ([SESSION_ENDED, OUT_OF_DATE].includes(getMessage()?.text ?? '')) clearMessage()
}
