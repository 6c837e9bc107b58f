'use client'

import { QueryClient } from '@tanstack/react-query'
import { PersistQueryClientProvider } from '@tanstack/react-query-persist-client'
import { useState, type ReactNode } from 'react'
import { add, counterQuery } from './counter-api'
import { persister } from './persister'

function makeClient() {
  const client = new QueryClient({ defaultOptions: { queries: { gcTime: Infinity } } })
  client.setMutationDefaults(['add'], {
    mutationFn: add,
    onSuccess: (counter) => client.setQueryData(counterQuery.queryKey, counter),
    scope: { id: 'writes' },
    retry: 3,
  })
  return client
}

export function Providers({ children }: { children: ReactNode }) {
  const [client] = useState(makeClient)

  return (
    <PersistQueryClientProvider
      client={client}
      persistOptions={{ persister }}
      onSuccess={() => void client.resumePausedMutations()}
    >
      {children}
    </PersistQueryClientProvider>
  )
}
