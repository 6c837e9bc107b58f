import { NextResponse, type NextRequest } from 'next/server'

/**
 * Next.js refuses an action whose `Origin` is not the request's host. Many reverse proxies rewrite
 * that host, or drop its port. This restores it, but only for a request from the site's own pages.
 */
export function restoreHost(request: NextRequest) {
  const headers = new Headers(request.headers)
  const origin = URL.parse(headers.get('origin') ?? '')
  if (origin && isOwnOrigin(origin, headers)) headers.set('x-forwarded-host', origin.host)

  return NextResponse.next({ request: { headers } })
}

function isOwnOrigin(origin: URL, headers: Headers) {
  // On HTTPS and on localhost the browser gives the answer, in a header that no page can set.
  const site = headers.get('sec-fetch-site')
  if (site) return site === 'same-origin'

  // Each proxy in a chain adds to the header. The first entry is the host that the browser used.
  const host = headers.get('x-forwarded-host')?.split(',')[0]?.trim().toLowerCase()
  const defaultPort = origin.protocol === 'https:' ? 443 : 80
  return host === origin.hostname || host === `${origin.hostname}:${origin.port || defaultPort}`
}
