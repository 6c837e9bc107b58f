import { existsSync } from 'node:fs'
import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { withLock } from '../bootstrap/lock.cjs'
import { listCode } from '../catalogue/app-files'
import { compilesCleanly } from './compile-only'
import type { Failure } from './results'

const ROUTE = /^app((?:\/.+)?)\/(?:page|route)\.[jt]sx?$|^pages(\/(?!_|404|500).+)\.[jt]sx?$/
const ENTITIES: Record<string, string> = { quot: '"', '#x27': "'", lt: '<', gt: '>', amp: '&' }
const MOST_LINES = 14
/** As checker/steps.ts words a request. */
const SENT_GET = /^Send GET (\S+)/

/** A URL path for each page and route of an app. */
function listRoutes(dir: string): string[] {
  return listCode(dir).flatMap((file) => {
    const match = ROUTE.exec(file)
    if (!match) return []
    const route = (match[1] ?? match[2] ?? '').replace(/\/index$|\/\(.+?\)/g, '')
    return [route.replace('[slug]', 'mug').replace(/\[+.+?\]+/g, '0') || '/']
  })
}

/** Extracts the error from a 500 page of `next dev`. The two routers embed it differently. */
function errorIn(html: string): string | undefined {
  const data = /<script id="__NEXT_DATA__"[^>]*>(.*?)<\/script>/s.exec(html)?.[1]
  const attribute = /data-next-error-message="([^"]*)"/.exec(html)?.[1]
  const message: string | undefined = data
    ? JSON.parse(data).err?.message
    : attribute?.replace(/&(quot|#x27|lt|gt|amp);/g, (_, name: string) => ENTITIES[name] ?? '')
  return (
    message && stripVTControlCharacters(message).trim().split('\n').slice(0, MOST_LINES).join('\n')
  )
}

async function request(url: string, route: string, method: string): Promise<Failure | undefined> {
  const expected = `${route} should compile and answer`
  try {
    const signal = AbortSignal.timeout(180_000)
    const response = await fetch(url + route, { method, redirect: 'manual', signal })
    const body = await response.text()
    if (response.status !== 500) return undefined
    return {
      expected,
      happened: errorIn(body) ?? 'It answered 500. The server’s output has the cause.',
    }
  } catch {
    return {
      expected,
      happened:
        'It gave no answer. Does the server still run, and does the route end its response?',
    }
  }
}

/**
 * Has `next dev` compile every route, and returns the first error. Without this, a route's first
 * compile can reload a tab in the middle of a test. A route is requested only to read its error.
 */
export function compileRoutes(
  dir: string,
  url: string,
  signal?: AbortSignal,
): Promise<Failure | undefined> {
  // The Pages Router answers OPTIONS with 400, even for a page that does not compile.
  const method = existsSync(path.join(dir, 'app')) ? 'OPTIONS' : 'GET'

  return withLock(`compile:${url}`, async () => {
    for (const route of listRoutes(dir)) {
      if (signal?.aborted) return
      if (await compilesCleanly(url, route)) continue
      const failure = await request(url, route, method)
      if (failure) return { ...failure, buildStep: 'routes' }
    }
  })
}

// The functions below render one page at a time. After a save, two pages that `next dev` renders
// at once can get each other's module loader, and fail with "the module factory is not available".

/** Has the server load the modules that a save replaced, before a test's page asks for several at once. */
export async function warmUp(url: string, page: string) {
  await request(url, page, 'GET')
}

/** The pages that a failed test had open, or else the ones whose HTML it read. */
function pagesOf({ pictures = [], steps = [] }: Failure): string[] {
  if (pictures.length > 0) return pictures.map(({ page }) => page)
  return steps.flatMap((step) => SENT_GET.exec(step)?.[1] ?? [])
}

/** The error of a page that throws on the server. It says more than the test that failed on it. */
export async function findServerError(dir: string, url: string, failed: Failure) {
  const opened = new Set(pagesOf(failed))
  for (const route of opened.size > 0 ? opened : listRoutes(dir)) {
    const failure = await request(url, route, 'GET')
    if (failure) return failure
  }
}
