import { entryFor } from '../values/changes'
import { decodeAddress } from '../values/decode'
import type { Journal } from './journal'

export function watchAddress(journal: Journal) {
  function note(detail: string) {
    const { href } = location
    journal.note((hold) =>
      entryFor('address', hold('address', decodeAddress(href)), 'write').map((entry) => ({
        ...entry,
        detail,
      })),
    )
  }

  for (const method of ['pushState', 'replaceState'] as const) {
    const original = history[method]
    history[method] = function (...args) {
      original.apply(this, args)
      note(`history.${method}()`)
    }
  }
  window.addEventListener('popstate', () => note('Back or Forward'))

  return {
    baseline() {
      const { href } = location
      journal.baseline('address', () => decodeAddress(href))
    },
  }
}
