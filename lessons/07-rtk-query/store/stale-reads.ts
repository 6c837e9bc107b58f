import type { fetchBaseQuery } from '@reduxjs/toolkit/query/react'

type BaseQuery = ReturnType<typeof fetchBaseQuery>

// An answer that was read before a write replaces the cache, and undoes that write on the screen.

/** Starts a read after the pending writes, and repeats it if another write began meanwhile. */
export function withoutStaleReads(baseQuery: BaseQuery): BaseQuery {
  let writes: Promise<unknown> = Promise.resolve()

  return async function send(args, api, options): Promise<Awaited<ReturnType<BaseQuery>>> {
    if (api.type === 'mutation') {
      const answer = baseQuery(args, api, options)
      writes = Promise.allSettled([writes, answer]).then(() => {})
      return answer
    }

    const writesBefore = writes
    await writesBefore
    const answer = await baseQuery(args, api, options)
    return writes === writesBefore ? answer : send(args, api, options)
  }
}
