'use client'

import { useState, type ReactNode } from 'react'
import { Provider } from 'react-redux'
import { makeStore } from '../store/store'

export function Providers({ children }: { children: ReactNode }) {
  // Made once for each request on the server, and once for the whole visit in the browser.
  const [store] = useState(makeStore)
  // The header's queries may finish before the page hydrates, and it must still match its HTML.
  const [serverState] = useState(store.getState)

  return (
    <Provider store={store} serverState={serverState}>
      {children}
    </Provider>
  )
}
