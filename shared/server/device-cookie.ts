import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto'
import { cookies, headers } from 'next/headers'
import { APP_ID } from '../app-id'
import { cookieOptions } from './cookie-options'

// A device cookie, as OWASP describes it, shows that this browser has signed in to an account
// before. It signs nobody in. It holds one token for each account: a random id and a signature.

const DEVICE_COOKIE = `${APP_ID}.device`
const MAX_ACCOUNTS = 20
/** The longest that browsers keep a cookie. */
const MAX_AGE = 400 * 24 * 60 * 60

function tokenFor(email: string, id: string) {
  const secret = process.env.BETTER_AUTH_SECRET
  if (!secret) throw new Error('Set BETTER_AUTH_SECRET, which signs the device cookie.')
  return `${id}.${createHmac('sha256', secret).update(`device:${id}:${email}`).digest('base64url')}`
}

const idOf = (token: string) => token.slice(0, token.indexOf('.'))

function isFor(email: string, token: string) {
  return timingSafeEqual(Buffer.from(token), Buffer.from(tokenFor(email, idOf(token))))
}

async function readTokens() {
  const value = (await cookies()).get(DEVICE_COOKIE)?.value ?? ''
  return value.split('~', MAX_ACCOUNTS).filter((token) => /^[\w-]{22}\.[\w-]{43}$/.test(token))
}

/**
 * What an attempt to sign in is counted under. A browser that has signed in to this address before
 * has a count of its own. All others share the address's, so a new or forged cookie gains nothing.
 */
export async function attemptKey(email: string) {
  const token = (await readTokens()).find((token) => isFor(email, token))
  return token ? `${email} ${idOf(token)}` : email
}

/** Call this only when the browser has proved that the account is its own. */
export async function rememberDevice(email: string) {
  const others = (await readTokens()).filter((token) => !isFor(email, token))
  const tokens = [tokenFor(email, randomBytes(16).toString('base64url')), ...others]
  const jar = await cookies()
  jar.set(
    DEVICE_COOKIE,
    tokens.slice(0, MAX_ACCOUNTS).join('~'),
    cookieOptions(await headers(), MAX_AGE),
  )
}
