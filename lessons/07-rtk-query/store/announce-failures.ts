import { isRejectedWithValue, type Middleware } from '@reduxjs/toolkit'
import type { FetchBaseQueryMeta } from '@reduxjs/toolkit/query/react'
import { causeOfResponse } from '@shared/domain/response-cause'
import { announce } from '@shared/ui/messages'

type ApiError = { data?: { error?: { message: string } } }

/** Says so when any write fails. A failed read is shown by the page that asked for it. */
export const announceFailures: Middleware = () => (next) => (action) => {
  if (isRejectedWithValue(action) && action.type === 'api/executeMutation/rejected') {
    const { baseQueryMeta } = action.meta as { baseQueryMeta?: FetchBaseQueryMeta }
    const message = (action.payload as ApiError).data?.error?.message
    announce(message ?? `Could not save. ${causeOfResponse(baseQueryMeta?.response)}`)
  }
  return next(action)
}
