'use client'

import { QueryClient } from '@tanstack/react-query'
import { PersistQueryClientProvider } from '@tanstack/react-query-persist-client'
import { useState, type ReactNode } from 'react'
import { add, counterQuery } from './counter-api'
import { persistOptions } from './persister'

function makeClient() {
  const client = new QueryClient({ defaultOptions: { queries: { gcTime: Infinity } } })
  client.setMutationDefaults(['add'], {
    mutationFn: add,
    onSuccess: (counter) => client.setQueryData(counterQuery.queryKey, counter),
    scope: { id: 'writes' },
    retry: true,
  })
  return client
}

export function Providers({ children }: { children: ReactNode }) {
  const [client] = useState(makeClient)

  function resume() {
    for (const mutation of client.getMutationCache().getAll()) void mutation.continue()
  }

  return (
    <PersistQueryClientProvider client={client} persistOptions={persistOptions} onSuccess={resume}>
      {children}
    </PersistQueryClientProvider>
  )
}
