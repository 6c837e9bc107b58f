import { NextResponse, type NextRequest } from 'next/server'

export function proxy(request: NextRequest) {
  const response = NextResponse.next()
  if (request.cookies.has('guest')) return response

  response.cookies.set('guest', crypto.randomUUID(), {
    httpOnly: true,
    sameSite: 'lax',
    maxAge: 365 * 24 * 60 * 60,
  })
  // A shared cache must not hand this cookie to the next visitor.
  response.headers.set('Cache-Control', 'private, no-store')
  return response
}

export const config = { matcher: '/((?!_next/).*)' }
