import { NextResponse, type NextRequest } from 'next/server'

export function proxy(request: NextRequest) {
  const response = NextResponse.next()
  const guest = request.cookies.get('guest')?.value
  const isPage = request.headers.get('accept')?.includes('text/html')
  // A POST from another site comes without the cookie, and must not replace it.
  if (request.method !== 'GET' || (guest && !isPage)) return response

  response.cookies.set('guest', guest || crypto.randomUUID(), {
    httpOnly: true,
    sameSite: 'lax',
    secure: request.nextUrl.protocol === 'https:',
    maxAge: 365 * 24 * 60 * 60,
  })
  // A shared cache must not hand this cookie to the next visitor.
  response.headers.set('Cache-Control', 'private, no-store')
  return response
}

export const config = { matcher: '/((?!_next/).*)' }
