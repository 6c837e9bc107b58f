'use client'

import type { ReactNode } from 'react'
import { CartProvider } from '../features/cart/cart-provider'
import { CatalogueProvider } from '../features/cart/catalogue-provider'
import { CounterProvider } from '../features/counter/counter-provider'
import { TodosProvider } from '../features/todos/todos-provider'

export function Providers({ children }: { children: ReactNode }) {
  return (
    <CounterProvider>
      <CartProvider>
        <CatalogueProvider>
          <TodosProvider>{children}</TodosProvider>
        </CatalogueProvider>
      </CartProvider>
    </CounterProvider>
  )
}
