import { stripVTControlCharacters } from 'node:util'
import { listCode } from '../catalogue/app-files'
import type { Failure } from './results'

const ROUTE = /^app((?:\/.+)?)\/(?:page|route)\.[jt]sx?$|^pages(\/(?!_|404|500).+)\.[jt]sx?$/
const ENTITIES: Record<string, string> = { quot: '"', '#x27': "'", lt: '<', gt: '>', amp: '&' }
const MOST_LINES = 14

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

/**
 * Requests every route once, before the tests. A compile error is then reported as a compile error,
 * and no test is disturbed by the reload that a route's first compile can cause in an open tab.
 */
export async function compileRoutes(
  dir: string,
  url: string,
  signal?: AbortSignal,
): Promise<Failure | undefined> {
  for (const route of listRoutes(dir)) {
    // Between requests, because an aborted one makes the server log an error.
    if (signal?.aborted) return undefined
    const expected = `${route} should compile and answer`
    try {
      const response = await fetch(url + route, {
        redirect: 'manual',
        signal: AbortSignal.timeout(180_000),
      })
      const body = await response.text()
      if (response.status !== 500) continue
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
}
