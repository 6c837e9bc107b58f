import type { Link } from './link'
import type { Person } from './person'

/** Makes `navigator.onLine` and its events follow the Offline switch. Returns a test for it. */
export function followOffline(link: Link, person: Person): () => boolean {
  let offline = link.conditions.offline
  let isFirstMessage = true

  function follow() {
    if (offline === link.conditions.offline) return
    offline = link.conditions.offline
    window.dispatchEvent(new Event(offline ? 'offline' : 'online'))
  }

  Object.defineProperty(navigator, 'onLine', {
    configurable: true,
    get: () => !offline && Reflect.get(Navigator.prototype, 'onLine', navigator),
  })
  link.on('conditions', ({ conditions }) => {
    // A link with `offline=on` lets the page load, and cuts it off at the first press or key.
    if (!(isFirstMessage && conditions.offline)) follow()
    isFirstMessage = false
  })
  person.onInput(follow)
  return () => offline
}
