'use client'

import type { ReactNode } from 'react'
import { CartProvider } from '../features/cart/cart-provider'
import { CounterProvider } from '../features/counter/counter-provider'
import { TodosProvider } from '../features/todos/todos-provider'

export function Providers({ children }: { children: ReactNode }) {
  return (
    <CounterProvider>
      <CartProvider>
        <TodosProvider>{children}</TodosProvider>
      </CartProvider>
    </CounterProvider>
  )
}
