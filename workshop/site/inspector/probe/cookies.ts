import type { ProbeMessage } from '../protocol'
import { decodeCookie, splitCookies } from '../values/decode'
import type { Journal } from './journal'

/**
 * Reports the app's writes of `document.cookie`. The panel keeps the cookies, since it also hears
 * from the server of those that no script can read.
 */
export function watchCookies(journal: Journal, send: (message: ProbeMessage) => void) {
  const original =
    Object.getOwnPropertyDescriptor(document, 'cookie') ??
    Object.getOwnPropertyDescriptor(Document.prototype, 'cookie')

  Object.defineProperty(document, 'cookie', {
    configurable: true,
    get: () => original?.get?.call(document),
    set(cookie: string) {
      const before = document.cookie
      original?.set?.call(document, cookie)
      const [[name, wanted] = []] = splitCookies(String(cookie))
      if (!journal.isRecording || !name) return

      const stored = splitCookies(document.cookie).get(name)
      const isDeletion = /;\s*max-age=(0|-)|;\s*expires=[^;]*1970/i.test(cookie)
      // A browser drops a cookie that it refuses, and says nothing.
      const refused = document.cookie === before && stored !== wanted && !isDeletion
      const value = stored === undefined ? undefined : decodeCookie(name, stored)
      send({ type: 'cookie', at: journal.now(), name, value, refused })
    },
  })
}
