'use client'

import { useEffect, useState, type ReactNode } from 'react'
import { Provider } from 'react-redux'
import { persistStore } from 'redux-persist'
import { followStorage } from '../store/follow-storage'
import { RestoreGate } from '../store/restore-gate'
import { saveOnLeave } from '../store/save-on-leave'
import { makeStore } from '../store/store'

export function Providers({ children }: { children: ReactNode }) {
  // Made once for each request on the server, and once for the whole visit in the browser.
  const [store] = useState(makeStore)
  // A part of the page may hydrate after the store is restored, and must still match its HTML.
  const [serverState] = useState(store.getState)

  // An effect runs only in the browser, and never for the spare store that Strict Mode makes.
  useEffect(() => {
    const persistor = persistStore(store)
    saveOnLeave(persistor)
    followStorage(store, persistor)
  }, [store])

  return (
    <Provider store={store} serverState={serverState}>
      <RestoreGate>{children}</RestoreGate>
    </Provider>
  )
}
