import type { fetchBaseQuery } from '@reduxjs/toolkit/query/react'

type BaseQuery = ReturnType<typeof fetchBaseQuery>

// Requests can overtake each other, and "add, then multiply" is not "multiply, then add".

/** Sends each write only when the one before it has been answered. */
export function withWritesInOrder(baseQuery: BaseQuery): BaseQuery {
  let lastWrite: Promise<unknown> = Promise.resolve()

  return (args, api, options) => {
    if (api.type === 'query') return baseQuery(args, api, options)

    const answer = lastWrite.then(() => baseQuery(args, api, options))
    lastWrite = answer.catch(() => {})
    return answer
  }
}
