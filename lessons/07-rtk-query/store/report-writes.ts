import { announce } from '@shared/ui/messages'
import type { BaseQuery } from './base-query'
import { writeSettled, writeStarted } from './saving-slice'

/** Shows "Saving…" during a write, and the cause if it fails. A failed read is its page's to show. */
export function withWritesReported(baseQuery: BaseQuery): BaseQuery {
  return async (args, api, options) => {
    if (api.type === 'query') return baseQuery(args, api, options)

    api.dispatch(writeStarted())
    try {
      const result = await baseQuery(args, api, options)
      if (result.error) announce(result.error.message)
      return result
    } finally {
      api.dispatch(writeSettled())
    }
  }
}
