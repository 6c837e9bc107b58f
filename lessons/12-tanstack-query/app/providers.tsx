'use client'

import { QueryClientProvider } from '@tanstack/react-query'
import { useState, type ReactNode } from 'react'
import { makeQueryClient } from '../store/query-client'

export function Providers({ children }: { children: ReactNode }) {
  // Made once for each request on the server, and once for the whole visit in the browser.
  const [client] = useState(makeQueryClient)

  return <QueryClientProvider client={client}>{children}</QueryClientProvider>
}
