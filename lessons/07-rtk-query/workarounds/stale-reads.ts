import type { fetchBaseQuery } from '@reduxjs/toolkit/query/react'

type BaseQuery = ReturnType<typeof fetchBaseQuery>

// A response that was read before a write replaces the cache, and undoes that write on the screen.

/** Starts a read after the pending writes, and repeats it if another write began meanwhile. */
export function withoutStaleReads(baseQuery: BaseQuery): BaseQuery {
  let writes: Promise<unknown> = Promise.resolve()

  return async function send(args, api, options): Promise<Awaited<ReturnType<BaseQuery>>> {
    if (api.type === 'mutation') {
      const response = baseQuery(args, api, options)
      writes = Promise.allSettled([writes, response]).then(() => {})
      return response
    }

    const writesBefore = writes
    await writesBefore
    const response = await baseQuery(args, api, options)
    return writes === writesBefore ? response : send(args, api, options)
  }
}
