import type { IncomingMessage } from 'node:http'

const LOCAL_HOST = /^((?:[a-z0-9-]+\.)*localhost|127\.0\.0\.1|\[::1\])(?::\d+)?$/i

export const NOT_LOCAL = 'The workbook answers only to localhost.'
export const NOT_OURS = "Only the workbook's own pages may do that."

/**
 * The name that a request was addressed to, if it is a local one. Listening on loopback is not
 * enough: any website can point a name of its own at 127.0.0.1.
 */
export function localHostname({ headers }: IncomingMessage): string | undefined {
  return LOCAL_HOST.exec(headers.host ?? '')?.[1]?.toLowerCase()
}

/** The site's origin, under the host name that a request to one of its apps used. */
export function siteOrigin(request: IncomingMessage, sitePort: number): string {
  return new URL(`http://${localHostname(request)}:${sitePort}`).origin
}

/** Whether a page of another origin made the request. Another port is another origin. */
export function isForeign({ headers }: IncomingMessage): boolean {
  const site = headers['sec-fetch-site']
  if (site && site !== 'same-origin' && site !== 'none') return true

  const source = headers.origin ?? headers.referer
  if (source === undefined) return false
  return !URL.canParse(source) || new URL(source).origin !== `http://${headers.host?.toLowerCase()}`
}

/** Whether a person went to this page: not another origin, a prefetch, or a page refreshing itself. */
export function isVisit(request: IncomingMessage): boolean {
  const { 'sec-purpose': prefetch, 'x-workbook-region': refresh } = request.headers
  return request.method === 'GET' && !isForeign(request) && !prefetch && !refresh
}
