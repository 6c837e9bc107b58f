'use client'

import { QueryClientProvider } from '@tanstack/react-query'
import { useEffect, useState, type ReactNode } from 'react'
import { makeQueryClient } from '../store/query-client'
import { ReduxProvider } from '../store/redux'
import { notifyBeforeNextEvent } from '../workarounds/late-notifications'
import { watchWindowFocus } from '../workarounds/window-focus'

export function Providers({ children }: { children: ReactNode }) {
  // Made once for each request on the server, and once for the whole visit in the browser.
  const [client] = useState(makeQueryClient)
  useEffect(() => notifyBeforeNextEvent(), [])
  useEffect(() => watchWindowFocus(), [])

  return (
    <QueryClientProvider client={client}>
      <ReduxProvider>{children}</ReduxProvider>
    </QueryClientProvider>
  )
}
