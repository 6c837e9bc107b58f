import { NextResponse, type NextRequest } from 'next/server'
import { GUEST_COOKIE, isGuestToken, newGuestCookie } from '@shared/server/guest-cookie'

// The first page brings the guest's cookie. Left to the requests that follow it, which may run
// side by side, each would make a guest of its own.
export function proxy(request: NextRequest) {
  const response = NextResponse.next()
  if (isGuestToken(request.cookies.get(GUEST_COOKIE)?.value)) return response

  response.cookies.set(newGuestCookie(request.headers))
  // A shared cache must not hand this cookie to the next visitor.
  response.headers.set('Cache-Control', 'private, no-store')
  return response
}

// Only requests that can be a first visit. Next.js reads a whole body before it runs a proxy.
export const config = {
  matcher: [{ source: '/((?!api/|_next/).*)', missing: [{ type: 'header', key: 'content-type' }] }],
}
