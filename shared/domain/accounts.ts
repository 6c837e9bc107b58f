import { countCharacters } from './text'

export const MIN_PASSWORD_LENGTH = 8
export const MAX_PASSWORD_LENGTH = 128

const MAX_ADDRESS_LENGTH = 254

const FREE_ATTEMPTS = 5
const FIRST_WAIT_SECONDS = 30
const LONGEST_WAIT_SECONDS = 15 * 60

/** Why a new password is refused, or null. */
export function passwordProblem(password: string) {
  const length = countCharacters(password)
  if (length >= MIN_PASSWORD_LENGTH && length <= MAX_PASSWORD_LENGTH) return null
  return `The password must have ${MIN_PASSWORD_LENGTH} to ${MAX_PASSWORD_LENGTH} characters. This one has ${length}.`
}

/** Trimmed and in lower case, with an international domain in the ASCII form that mail servers use. */
export function cleanAddress(text: string) {
  return text
    .trim()
    .toLowerCase()
    .replace(/(?<=@)[-.\w\P{ASCII}]+$/u, (domain) =>
      /\P{ASCII}/u.test(domain) ? (URL.parse(`http://${domain}`)?.hostname ?? domain) : domain,
    )
}

/**
 * Why a cleaned address is refused, or null. Better Auth takes fewer addresses than mail servers
 * do, and has no setting for it. For those that it refuses, the message names the part at fault.
 */
export function addressProblem(address: string) {
  const length = countCharacters(address)
  if (length > MAX_ADDRESS_LENGTH) {
    return `The email address has ${length} characters. The limit is ${MAX_ADDRESS_LENGTH}.`
  }

  const [, name, domain] = /^(".+"|[^\s@]+)@([^\s@]+)$/.exec(address) ?? []
  if (!name || !domain) return 'Enter an email address, such as name@example.com.'

  const character = /[^\w'+.-]/u.exec(name)?.[0]
  if (character) return unsupported(`“${character}” before the @`)
  if (name.endsWith("'")) return unsupported('an apostrophe just before the @')
  if (name.split('.').includes('')) {
    return 'An email address cannot have a dot at its start, before the @ or after another dot.'
  }

  if (/^\[.+\]$/.test(domain)) return unsupported('an IP address after the @')
  if (/\.xn--[^.]+$/.test(domain)) return unsupported('an ending that is not in the letters a to z')
  if (/^([a-z\d][a-z\d-]*\.)+[a-z]{2,}$/.test(domain)) return null
  return 'The email address needs a full domain after the @, such as example.com.'
}

function unsupported(part: string) {
  return `That email address may be valid, but our sign-in library cannot take ${part}. Use another address.`
}

/** How long to refuse an address after this many attempts in a row. The wait doubles each time. */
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
