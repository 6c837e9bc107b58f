import 'server-only'
import { parseSetCookieHeader } from 'better-auth/cookies'
import { cookies, headers } from 'next/headers'
import { cookieOptions } from '@shared/server/cookie-options'

// Most checks of a session happen in a render, which can renew its row but not its cookie. So the
// cookie outlasts the row, and the row decides when the session ends.
const YEAR_IN_SECONDS = 365 * 24 * 60 * 60

/**
 * Sets or deletes the cookies in the headers that Better Auth returned. Its `nextCookies` plugin
 * would do so for every call, also when a write finds the session expired. An action that changes a
 * cookie renders the page again, so a guest's page would replace the form and its unsaved text.
 */
export async function setSessionCookie(returned: Headers) {
  const jar = await cookies()
  for (const [name, { value, secure }] of parseSetCookieHeader(returned.get('set-cookie') ?? '')) {
    const options = cookieOptions(await headers(), value ? YEAR_IN_SECONDS : 0)
    jar.set(name, value, { ...options, secure: secure || options.secure })
  }
}
