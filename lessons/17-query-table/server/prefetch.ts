import 'server-only'
import { dehydrate, QueryClient } from '@tanstack/react-query'
import { io } from 'next/cache'
import { currentGuest } from '@shared/server/guest'

/** Runs queries for this visitor, and returns their results for `<Prefetched>` to hydrate. */
export async function prefetch(start: (client: QueryClient, owner: string) => Promise<unknown>[]) {
  // TanStack Query reads the clock, which a prerender may not. `io` waits for a real request.
  await io()
  // A client in a module would hand one visitor's data to the next.
  const client = new QueryClient()
  // A query that fails is left out, and the browser fetches it.
  await Promise.allSettled(start(client, await currentGuest()))
  return dehydrate(client)
}
