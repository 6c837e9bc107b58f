import { NextResponse, type NextRequest } from 'next/server'
import { guestCookieFor } from '@shared/server/guest-cookie'

// The first page sets the guest's cookie, and each visit renews it. If the requests after that page
// set it, two that ran at the same time would each create a guest.
export function proxy(request: NextRequest) {
  const response = NextResponse.next()
  const cookie = guestCookieFor(request)
  if (!cookie) return response

  response.cookies.set(cookie)
  // A shared cache must not hand this cookie to the next visitor.
  response.headers.set('Cache-Control', 'private, no-store')
  return response
}

// Only requests that can be a visit. Next.js reads a whole body before it runs a proxy.
export const config = {
  matcher: [{ source: '/((?!api/|_next/).*)', missing: [{ type: 'header', key: 'content-type' }] }],
}
