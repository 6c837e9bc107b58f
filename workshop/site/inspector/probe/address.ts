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

  return {
    note,
    baseline() {
      const { href } = location
      journal.baseline('address', () => decodeAddress(href))
    },
  }
}
