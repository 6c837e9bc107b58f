'use client'

import { useState, type ReactNode } from 'react'
import { Provider } from 'react-redux'
import { CounterProvider } from '../features/counter/counter-provider'
import { makeStore } from '../store/store'

export function Providers({ children }: { children: ReactNode }) {
  // Made once for each request on the server, and once for the whole visit in the browser.
  const [store] = useState(makeStore)

  return (
    <Provider store={store}>
      <CounterProvider>{children}</CounterProvider>
    </Provider>
  )
}
