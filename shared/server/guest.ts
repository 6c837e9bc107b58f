import { cookies, headers } from 'next/headers'
import { Refusal } from '../domain/refusal'
import { GUEST_COOKIE, isGuestToken, newGuestCookie } from './guest-cookie'
import { guestOwner } from './owner'

const COOKIES_NEEDED =
  'This app needs cookies to save your changes. Allow cookies for this site, then try again.'

/**
 * The guest who sent this request. A request with no cookie is a new guest, who owns nothing.
 * `remember` sets the new guest's cookie: a route handler or an action may do that, a render may not.
 */
export async function currentGuest({ remember = false } = {}) {
  const jar = await cookies()
  const token = jar.get(GUEST_COOKIE)?.value
  if (isGuestToken(token)) return guestOwner(token)

  const cookie = newGuestCookie(await headers())
  if (remember) jar.set(cookie)
  return guestOwner(cookie.value)
}

/**
 * The guest who sent a write from one of the app's pages. The page came with a cookie, so a write
 * without one is refused: the browser blocks cookies, and could never read the change back.
 */
export async function writingGuest() {
  const hasCookie = isGuestToken((await cookies()).get(GUEST_COOKIE)?.value)
  // If the cookie was only deleted, the new one lets the next attempt succeed.
  const guest = await currentGuest({ remember: true })
  if (!hasCookie) throw new Refusal('forbidden', COOKIES_NEEDED)
  return guest
}
