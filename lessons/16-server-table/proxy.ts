import { NextResponse, type NextRequest } from 'next/server'
import { FORM_TOO_LARGE, MAX_FORM_MB } from '@shared/domain/forms'
import { guestCookieFor } from '@shared/server/guest-cookie'

export function proxy(request: NextRequest) {
  // Past its limit Next.js sends a bare 500, which names no cause.
  if (Number(request.headers.get('content-length')) > MAX_FORM_MB * 1024 * 1024) {
    return new Response(FORM_TOO_LARGE, { status: 413, headers: { 'Content-Type': 'text/plain' } })
  }
  if (request.method === 'POST') return NextResponse.next()

  // The first page sets the guest's cookie, and each visit renews it. If the requests after that page
  // set it, two that ran at the same time would each create a guest.
  const response = NextResponse.next()
  const cookie = guestCookieFor(request)
  if (!cookie) return response

  response.cookies.set(cookie)
  // A shared cache must not hand this cookie to the next visitor.
  response.headers.set('Cache-Control', 'private, no-store')
  return response
}

export const config = { matcher: '/((?!api/|_next/).*)' }
