import type { NextRequest } from 'next/server'
import { guestCookieFor } from '@shared/server/guest-cookie'
import { answerOutdatedForm } from './workarounds/outdated-form'
import { answerOversizedForm } from './workarounds/oversized-form'
import { nextWithoutRenderedPrefetch } from './workarounds/rendered-prefetch'

export async function proxy(request: NextRequest) {
  if (request.method === 'POST') {
    return (await answerOversizedForm(request)) ?? answerOutdatedForm(request)
  }

  // The first page sets the guest's cookie, and each visit renews it. If the requests after that page
  // set it, two that ran at the same time would each create a guest.
  const response = nextWithoutRenderedPrefetch(request)
  const cookie = guestCookieFor(request)
  if (!cookie) return response

  response.cookies.set(cookie)
  // A shared cache must not hand this cookie to the next visitor.
  response.headers.set('Cache-Control', 'private, no-store')
  return response
}

export const config = { matcher: '/((?!api/|_next/).*)' }
