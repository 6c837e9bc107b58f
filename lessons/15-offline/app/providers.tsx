'use client'

import { PersistQueryClientProvider } from '@tanstack/react-query-persist-client'
import { useEffect, useState, type ReactNode } from 'react'
import { makePersistOptions } from '../store/persister'
import { makeQueryClient } from '../store/query-client'
import { resumeQueue } from '../store/queue-mutations'
import { useSharedQueue } from '../store/use-shared-queue'
import { notifyBeforeNextEvent } from '../workarounds/late-notifications'
import { registerWorker } from '../worker/register'
import { registerFeatures } from './register-features'

export function Providers({ children }: { children: ReactNode }) {
  // Made once for each request on the server, and once for the whole visit in the browser.
  const [client] = useState(() => registerFeatures(makeQueryClient()))
  const [persistOptions] = useState(() => makePersistOptions(client))

  useEffect(() => notifyBeforeNextEvent(), [])
  useEffect(() => void registerWorker(), [])
  useSharedQueue(client)

  return (
    <PersistQueryClientProvider
      client={client}
      persistOptions={persistOptions}
      // No query fetches until one of these has ended.
      onSuccess={() => resumeQueue(client)}
      onError={() => resumeQueue(client)}
    >
      {children}
    </PersistQueryClientProvider>
  )
}
