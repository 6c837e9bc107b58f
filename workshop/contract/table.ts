import type { Page, Request } from '@playwright/test'
import type { Lesson } from '../catalogue/lessons'
import type { App } from './app'
import { storeEverything, type Sql } from './seed'

/** "Todo 01" and so on, from `first` to `last`. */
export const numbered = (first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, n) => `Todo ${String(first + n).padStart(2, '0')}`)

/** Gives a new guest 65 open todos, "Todo 01" to "Todo 65", on four pages. Returns the owner id. */
export async function storeTable(app: App, store: { lesson: Lesson; sql: Sql }) {
  const [first, ...rest] = numbered(1, 65)
  const owner = await storeEverything(app, store, first)
  await store.sql(
    `INSERT INTO "Todo" ("ownerId", id, title, "foldedTitle")
     SELECT $1, gen_random_uuid(), title, lower(title) FROM unnest($2::text[]) title`,
    [owner, rest],
  )
  return owner
}

/** A read of rows, from the page or from the API. The router's prefetches bring no rows. */
function isRowsRequest(request: Request) {
  const isPrefetch = 'next-router-prefetch' in request.headers()
  const isTable = new URL(request.url()).pathname.endsWith('/table')
  return request.method() === 'GET' && request.resourceType() === 'fetch' && isTable && !isPrefetch
}

/** The search parameters of each read of rows, from now on. */
export function recordRowRequests(page: Page) {
  const requests: URLSearchParams[] = []
  page.on('request', (request) => {
    if (isRowsRequest(request)) requests.push(new URL(request.url()).searchParams)
  })
  return requests
}

/** Holds the reads of rows that `matches` accepts, until the returned function is called. */
export async function holdRows(
  page: Page,
  matches: (params: URLSearchParams) => boolean = () => true,
) {
  let release = () => {}
  const released = new Promise<void>((resolve) => (release = resolve))
  await page.route('**/*', async (route) => {
    const request = route.request()
    if (isRowsRequest(request) && matches(new URL(request.url()).searchParams)) await released
    await route.fallback()
  })
  return release
}
