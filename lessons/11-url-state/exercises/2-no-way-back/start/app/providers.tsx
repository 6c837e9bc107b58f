'use client'

import { NuqsAdapter } from 'nuqs/adapters/next/app'
import type { ReactNode } from 'react'
import { AddressProvider } from '../address/address-provider'
import { TodosProvider } from '../features/todos/todos-provider'

export function Providers({ children }: { children: ReactNode }) {
  return (
    <NuqsAdapter defaultOptions={{ history: 'push' }}>
      <AddressProvider>
        <TodosProvider>{children}</TodosProvider>
      </AddressProvider>
    </NuqsAdapter>
  )
}
