export const MIN_PASSWORD_LENGTH = 8
export const MAX_PASSWORD_LENGTH = 128

const FREE_ATTEMPTS = 5
const FIRST_WAIT_SECONDS = 30
const LONGEST_WAIT_SECONDS = 15 * 60

/** How long an address must rest after this many attempts in a row. The wait doubles each time. */
export function secondsToWait(attempts: number) {
  if (attempts < FREE_ATTEMPTS) return 0
  return Math.min(FIRST_WAIT_SECONDS * 2 ** (attempts - FREE_ATTEMPTS), LONGEST_WAIT_SECONDS)
}

/** `next` if it is a path on this site, and the account page otherwise. */
export function safeReturnPath(next: unknown) {
  const here = 'http://this-site.invalid'
  // Parsing as a browser does catches `//other.example`, `/\other.example` and hidden tabs.
  const url = typeof next === 'string' && next.startsWith('/') ? URL.parse(next, here) : null
  const isLocal = url?.origin === here && !url.pathname.startsWith('//')
  return isLocal ? url.pathname + url.search : '/account'
}
