import { NextResponse, type NextRequest } from 'next/server'

/**
 * With `htmlLimitedBots` matching every browser, Next.js also renders the whole page, queries and all,
 * for each prefetch of a link. It does not for a request with no `User-Agent`, so this removes that
 * header from the router's requests. They are told by `Next-Url`, as a proxy never sees `RSC`.
 */
export function nextWithoutRenderedPrefetch(request: NextRequest) {
  const headers = new Headers(request.headers)
  if (headers.has('next-url')) headers.delete('user-agent')

  return NextResponse.next({ request: { headers } })
}
