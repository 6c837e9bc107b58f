/*
 * The second browser is the app on another port, which gives it storage of its own. Cookies are
 * shared across ports, so its cookies are stored under other names. Another host name would not
 * do: its frame would be a third party, which gets no SameSite cookies.
 */
const PREFIX = '2nd.'

/** A `Set-Cookie` header or a write to `document.cookie`, as the second browser stores it. */
export const asSecondCookie = (cookie: string) => PREFIX + cookie.trimStart()

/** The `name=value` pairs that belong to one of the two browsers, under the app's own names. */
export function cookiesOf(browser: 'first' | 'second', header = ''): string[] {
  const pairs = header.split(/;\s*/).filter(Boolean)
  return browser === 'first'
    ? pairs.filter((pair) => !pair.startsWith(PREFIX))
    : pairs.filter((pair) => pair.startsWith(PREFIX)).map((pair) => pair.slice(PREFIX.length))
}
