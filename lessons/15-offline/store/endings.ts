import { isEnding, type Ending } from '@shared/domain/stored-changes'
import { readList, updateList } from './storage'

// A write that is missing from IndexedDB was either ended by another tab, or evicted by the browser.
// To tell which, every tab records how its writes ended.

const endings = new Map<string, Ending>()

export const hasEnded = ({ key }: { key: string }) => endings.has(key)

/** Why a write will never be stored, if some tab knows that. */
export const failureOf = ({ key }: { key: string }) => endings.get(key)?.failure

export async function readEndings() {
  for (const ending of await readList('ended', isEnding)) endings.set(ending.key, ending)
}

export async function recordEnding(ending: Ending) {
  if (endings.has(ending.key)) return
  endings.set(ending.key, ending)
  await updateList('ended', (list) => [...list, ending].slice(-1000))
}
