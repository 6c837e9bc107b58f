import type { fetchBaseQuery } from '@reduxjs/toolkit/query/react'

type BaseQuery = ReturnType<typeof fetchBaseQuery>

// Requests can overtake each other, and "add, then multiply" is not "multiply, then add".

/** Sends each write only when the one before it has its response. */
export function withWritesInOrder(baseQuery: BaseQuery): BaseQuery {
  let lastWrite: Promise<unknown> = Promise.resolve()

  return (args, api, options) => {
    if (api.type === 'query') return baseQuery(args, api, options)

    const response = lastWrite.then(() => baseQuery(args, api, options))
    lastWrite = response.catch(() => {})
    return response
  }
}
