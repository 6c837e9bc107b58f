import type { BaseQueryFn, FetchArgs } from '@reduxjs/toolkit/query/react'
import type { Failure } from '@shared/domain/failure'
import { causeOfResponse } from '@shared/domain/response-cause'
import { withWritesInOrder } from '../workarounds/overtaking-writes'
import { withoutStaleReads } from '../workarounds/stale-reads'
import { request } from './request'

type Meta = { pagination?: { nextCursor: string | null } }
type Body = (Meta & { data?: unknown; error?: Failure }) | null | undefined

export type BaseQuery = BaseQueryFn<string | FetchArgs, unknown, Failure, object, Meta>

const send = withoutStaleReads(withWritesInOrder(request))

/**
 * Unwraps the API's `{ data }` and `{ error }`. So a hook's `data` is the value itself, and its
 * `error` is `{ message, fields }`. Test `'fields' in error` to read the message for one field.
 */
export const baseQuery: BaseQuery = async (args, api, options) => {
  const { data, error, meta } = await send(args, api, options)
  const body = (error ? error.data : data) as Body
  if (!error) return { data: body?.data ?? null, meta: { pagination: body?.pagination } }
  if (body?.error?.message) return { error: body.error }

  const verb = api.type === 'mutation' ? 'save' : 'load'
  return { error: { message: `Could not ${verb}. ${causeOfResponse(meta?.response)}` } }
}
