'use client'

import { PersistQueryClientProvider } from '@tanstack/react-query-persist-client'
import { useEffect, useState, type ReactNode } from 'react'
import { restoreOwner } from '../store/owner'
import { makePersistOptions } from '../store/persister'
import { makeQueryClient } from '../store/query-client'
import { restoreQueue } from '../store/queue'
import { restoreRefusals } from '../store/refusals'
import { useSharedQueue } from '../store/use-shared-queue'
import { registerWorker } from '../worker/register'

export function Providers({ children }: { children: ReactNode }) {
  // Made once for each request on the server, and once for the whole visit in the browser.
  const [client] = useState(makeQueryClient)
  const [persistOptions] = useState(makePersistOptions)

  useEffect(() => void registerWorker(), [])
  useSharedQueue(client)

  // No query reads until this has ended.
  async function onRestored() {
    await Promise.all([restoreOwner(), restoreRefusals(client), restoreQueue()])
    // The stored copy is shown at once, and read again however young it is.
    await client.invalidateQueries({ refetchType: 'none' })
  }

  return (
    <PersistQueryClientProvider
      client={client}
      persistOptions={persistOptions}
      onSuccess={onRestored}
    >
      {children}
    </PersistQueryClientProvider>
  )
}
