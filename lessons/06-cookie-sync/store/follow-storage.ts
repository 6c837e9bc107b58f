import type { Store } from '@reduxjs/toolkit'
import { REHYDRATE, type Persistor } from 'redux-persist'
import { isOutdated } from './outdated'
import { persistedSlices, type PersistedSlice } from './persisted'

// Removing a key is not an action, so no tab replays it, and the next change would store the erased
// data again. Each tab therefore reads a key again when it is removed.
export function followStorage(store: Store, persistor: Persistor) {
  async function readAgain({ key, version, read }: PersistedSlice) {
    if (isOutdated(key, version)) return
    store.dispatch({ type: REHYDRATE, key, payload: await read() })
    await persistor.flush()
  }

  window.addEventListener('storage', ({ key, oldValue, newValue }) => {
    for (const slice of persistedSlices.values()) {
      // `clear()` sends no key.
      if (key !== null && key !== slice.key) continue
      // The tab that removed the key gets no event for that, but does when `flush` creates it again.
      if (newValue === null || oldValue === null) void readAgain(slice)
      else isOutdated(slice.key, slice.version)
    }
  })

  // A page that Back brings out of the browser's cache got no events while it was there.
  window.addEventListener('pageshow', ({ persisted: fromCache }) => {
    if (fromCache) persistedSlices.forEach(readAgain)
  })
}
