import { createStore, get, set, update } from 'idb-keyval'
import { APP_ID } from '@shared/app-id'
import { announce, getMessage } from '@shared/ui/messages'

const NOT_SAVING =
  'This browser’s storage is full or blocked, so the app is not saving changes for offline use.'

// This opens the database on first use, so the server can import it.
const store = createStore(APP_ID, 'state')

/** Resolves to whether storage did the work. When it is full or blocked, the app goes on. */
async function attempt(work: () => Promise<unknown>) {
  try {
    await work()
    return true
  } catch {
    // A waiting queue tries storage every second, which must not replace another message.
    if (!getMessage()) announce(NOT_SAVING)
    return false
  }
}

/** A value that is no list becomes an entry, which the next `readList` sets aside. */
const asList = (value: unknown): unknown[] => (value === undefined ? [] : [value].flat())

export const writeList = (key: string, list: unknown[]) => attempt(() => set(key, list, store))

/** Reads and writes in one transaction, so no other tab's entry is lost in between. */
export function updateList<Entry>(key: string, change: (list: (Entry | null)[]) => unknown[]) {
  return attempt(() => update(key, (value) => change(asList(value) as (Entry | null)[]), store))
}

/** Returns the entries that pass `isValid`. Any others are moved to a key of their own. */
export async function readList<Entry>(key: string, isValid: (entry: unknown) => entry is Entry) {
  let list: unknown[] = []
  await attempt(async () => {
    list = asList(await get(key, store))
    const unreadable = list.filter((entry) => !isValid(entry))
    if (unreadable.length === 0) return

    const copyKey = `${key}:unreadable:${new Date().toISOString()}`
    await set(copyKey, unreadable, store)
    await update(key, (value) => asList(value).filter(isValid), store)
    announce(`Some stored data could not be read. It was set aside in IndexedDB as ${copyKey}.`)
  })
  return list.filter(isValid)
}
