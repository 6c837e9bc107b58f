import type { Contents } from '../protocol'
import { entryFor } from '../values/changes'
import { decodePersisted, decodeStored } from '../values/decode'
import { toContents, withUniqueNames } from '../values/json'
import { watchIndexedDb } from './indexed-db'
import type { Journal } from './journal'

/** Keys that Next.js, the libraries and the site keep for themselves. */
const TOOLING = /^(__next|__workbook|workbook[-:.]|nuqs-|pubkey\.|better-auth\.)/

/** Takes the texts at once, and leaves their decoding for later. */
function read(indexedDb?: Contents): () => Contents {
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
  return () => ({
    ...toContents(Object.fromEntries(stored.map(({ key, text }) => [key, decodeStored(text)]))),
    ...indexedDb,
  })
}

export function watchStorage(journal: Journal) {
  /** Undefined until it has been read. */
  let indexedDb: Contents | undefined

  function note(kind: 'write' | 'change') {
    if (!journal.isRecording) return
    const contents = read(indexedDb)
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

  const readIndexedDb = watchIndexedDb({
    isRecording: () => journal.isRecording,
    isShown: (database) => !TOOLING.test(database),
    onRead(stored, wrote) {
      const before = indexedDb
      indexedDb = toContents(
        withUniqueNames(
          stored.map(({ key, value }) => [`${key} (IndexedDB)`, decodePersisted(value)]),
        ),
      )
      if (JSON.stringify(indexedDb) === JSON.stringify(before ?? {})) return
      if (before) note(wrote ? 'write' : 'change')
      else journal.baseline('storage', read(indexedDb))
    },
  })

  return {
    baseline() {
      indexedDb = undefined
      journal.baseline('storage', read())
      readIndexedDb()
    },
  }
}
