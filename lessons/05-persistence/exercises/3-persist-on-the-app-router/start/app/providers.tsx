'use client'

import { useState, type ReactNode } from 'react'
import { Provider } from 'react-redux'
import { makeStore } from '../store/store'

export function Providers({ children }: { children: ReactNode }) {
  // Made once for each request on the server, and once for the whole visit in the browser.
  const [store] = useState(makeStore)
  // TODO 2. Start `persistStore`, `saveOnLeave` and `followStorage`, in the browser only.

  // TODO 3. Keep the first render equal to the server's HTML, and add the gate.
  return <Provider store={store}>{children}</Provider>
}
