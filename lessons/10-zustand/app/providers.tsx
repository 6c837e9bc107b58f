'use client'

import { useEffect, useState, type ReactNode } from 'react'
import { StoresContext } from '../store/hooks'
import { makeStores } from '../store/store'
import { syncTabs } from '../store/sync-tabs'

export function Providers({ children }: { children: ReactNode }) {
  // Made once for each request on the server, and once for the whole visit in the browser.
  const [stores] = useState(makeStores)

  useEffect(() => syncTabs([stores.counter, stores.cart, stores.todos]), [stores])

  return <StoresContext value={stores}>{children}</StoresContext>
}
