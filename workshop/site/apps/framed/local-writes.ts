import { BROWSER_COOKIE, FAILURE } from '../protocol'
import { asSecondCookie, cookiesOf } from '../second-cookies'
import type { Link } from './link'
import type { Person } from './person'

/**
 * Fails a write that never reaches the proxy, in the way a browser does: local storage throws
 * when it is full, and a refused cookie is dropped silently. Also gives each browser its own cookies.
 */
export function interceptLocalWrites(link: Link, person: Person, secondBrowser: boolean): void {
  function fails(place: 'local storage' | 'a cookie'): boolean {
    // Loading a page can write too, but the switch is about a change that a person makes.
    if (!link.conditions.failNextWrite || !person.hasActed) return false
    link.conditions.failNextWrite = false
    link.post({ type: 'control', control: { type: 'write-failed', place } })
    return true
  }

  const { setItem } = Storage.prototype
  Storage.prototype.setItem = function (key, value) {
    if (this === localStorage && fails('local storage')) {
      throw new DOMException(FAILURE, 'QuotaExceededError')
    }
    setItem.call(this, key, value)
  }

  const stored = (): string => Reflect.get(Document.prototype, 'cookie', document)
  Object.defineProperty(document, 'cookie', {
    configurable: true,
    get: () =>
      cookiesOf(secondBrowser ? 'second' : 'first', stored())
        .filter((pair) => !pair.startsWith(`${BROWSER_COOKIE}=`))
        .join('; '),
    set(cookie: string) {
      if (fails('a cookie')) return
      const named = secondBrowser ? asSecondCookie(cookie) : cookie
      Reflect.set(Document.prototype, 'cookie', named, document)
    },
  })
}
