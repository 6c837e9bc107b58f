import { randomBytes } from 'node:crypto'
import { APP_ID } from '../app-id'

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
    httpOnly: true,
    sameSite: 'lax',
    // This follows the site's scheme, not NODE_ENV: a production build may be served over HTTP.
    // Each proxy in a chain adds to the header, and the first entry is the browser's scheme.
    secure: /^\s*https\b/i.test(headers.get('x-forwarded-proto') ?? ''),
    path: '/',
    maxAge: YEAR_IN_SECONDS,
  } as const
}
