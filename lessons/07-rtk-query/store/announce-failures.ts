import { isRejectedWithValue, type Middleware } from '@reduxjs/toolkit'
import { announce } from '@shared/ui/messages'

type ApiError = { data?: { error?: { message: string } } }

/** Says so when any write fails. A failed read is shown by the page that asked for it. */
export const announceFailures: Middleware = () => (next) => (action) => {
  if (isRejectedWithValue(action) && action.type === 'api/executeMutation/rejected') {
    const cause = (action.payload as ApiError).data?.error?.message
    announce(cause ?? 'Could not save. The server did not answer.')
  }
  return next(action)
}
