import type { NextRequest } from 'next/server'
import { GUEST_COOKIE, isGuestToken, newGuestCookie } from '@shared/server/guest-cookie'
import { answerOutdatedForm } from './workarounds/outdated-form'
import { nextWithoutRenderedPrefetch } from './workarounds/rendered-prefetch'
import { restoreHost } from './workarounds/rewritten-host'

export async function proxy(request: NextRequest) {
  if (request.method === 'POST') return (await answerOutdatedForm(request)) ?? restoreHost(request)

  // The first page sets the guest's cookie. If the requests after it did, two that ran at the same
  // time would each create a guest.
  const response = nextWithoutRenderedPrefetch(request)
  if (isGuestToken(request.cookies.get(GUEST_COOKIE)?.value)) return response

  response.cookies.set(newGuestCookie(request.headers))
  // A shared cache must not hand this cookie to the next visitor.
  response.headers.set('Cache-Control', 'private, no-store')
  return response
}

export const config = { matcher: '/((?!api/|_next/).*)' }
