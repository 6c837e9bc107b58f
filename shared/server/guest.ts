import { cookies, headers } from 'next/headers'
import { GUEST_COOKIE, isGuestToken, newGuestCookie } from './guest-cookie'
import { guestOwner } from './owner'

/**
 * The guest behind this request. One with no cookie is a new guest who owns nothing; `remember`
 * gives them the cookie, which a route handler or an action may do and a render may not.
 */
export async function currentGuest({ remember = false } = {}) {
  const jar = await cookies()
  const token = jar.get(GUEST_COOKIE)?.value
  if (isGuestToken(token)) return guestOwner(token)

  const cookie = newGuestCookie(await headers())
  if (remember) jar.set(cookie)
  return guestOwner(cookie.value)
}
