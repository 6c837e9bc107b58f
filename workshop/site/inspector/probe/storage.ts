import type { Contents } from '../protocol'
import { entryFor } from '../values/changes'
import { decodeStored } from '../values/decode'
import { toContents } from '../values/json'
import type { Journal } from './journal'

/** Keys that Next.js, the libraries and the site keep for themselves. */
const TOOLING = /^(__next|__workbook|workbook[-:.]|nuqs-|pubkey\.|better-auth\.)/

/** Takes the texts at once, and leaves their decoding for later. */
function read(): () => Contents {
  const stored = (['localStorage', 'sessionStorage'] as const).flatMap((area) => {
    try {
      return Object.entries<string>(window[area])
        .filter(([key]) => !TOOLING.test(key))
        .map(([key, text]) => ({ key: area === 'localStorage' ? key : `${key} (session)`, text }))
    } catch {
      // The browser blocks storage.
      return []
    }
  })
  stored.sort((a, b) => a.key.localeCompare(b.key))
  return () =>
    toContents(Object.fromEntries(stored.map(({ key, text }) => [key, decodeStored(text)])))
}

export function watchStorage(journal: Journal) {
  function note(kind: 'write' | 'change') {
    if (!journal.isRecording) return
    const contents = read()
    journal.note((hold) => entryFor('storage', hold('storage', contents()), kind))
  }

  for (const method of ['setItem', 'removeItem', 'clear'] as const) {
    const original = Storage.prototype[method]
    Storage.prototype[method] = function (...args: string[]) {
      const [key = ''] = args
      try {
        Reflect.apply(original, this, args)
      } catch (error) {
        const label = `${key} was not written`
        const detail = String(error)
        journal.note(() => [{ kind: 'write', place: 'storage', label, detail, failed: true }])
        throw error
      }
      if (!TOOLING.test(key)) note('write')
    }
  }
  // Another tab has written.
  window.addEventListener('storage', () => note('change'))

  return { baseline: () => journal.baseline('storage', read()) }
}
