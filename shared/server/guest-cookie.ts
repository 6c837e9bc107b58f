import { randomBytes } from 'node:crypto'
import type { NextRequest } from 'next/server'
import { APP_ID } from '../app-id'
import { cookieOptions } from './cookie-options'

export const GUEST_COOKIE = `${APP_ID}.guest`

const YEAR_IN_SECONDS = 365 * 24 * 60 * 60

export function isGuestToken(value: string | undefined): value is string {
  return value !== undefined && /^[\w-]{43}$/.test(value)
}

/** The cookie of a new guest, in the form that Next.js's `cookies.set` takes. */
export function newGuestCookie(headers: Pick<Headers, 'get'>) {
  return {
    name: GUEST_COOKIE,
    value: randomBytes(32).toString('base64url'),
    ...cookieOptions(headers, YEAR_IN_SECONDS),
  }
}

/** The cookie to set in the response: a new guest's, a visiting guest's for another year, or none. */
export function guestCookieFor({ cookies, headers }: NextRequest) {
  const token = cookies.get(GUEST_COOKIE)?.value
  if (!isGuestToken(token)) return newGuestCookie(headers)

  // What a page fetches by itself, such as a prefetch, is not a visit. Its response could arrive
  // after the cookie was deleted or replaced, and would bring the old one back.
  const isVisit = headers.get('accept')?.includes('text/html') || !headers.has('referer')
  return isVisit ? { ...newGuestCookie(headers), value: token } : null
}
