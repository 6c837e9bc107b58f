'use client'

import { createContext, use, useState, type ReactNode } from 'react'
import { createStore, useStore } from 'zustand'
import { devtools, persist } from 'zustand/middleware'

type Counter = { count: number; add: () => void }

function makeStore() {
  return createStore<Counter>()(
    devtools(
      persist(
        (set) => ({
          count: 0,
          add: () => set((state) => ({ count: state.count + 1 }), undefined, 'added'),
        }),
        { name: '10-zustand-minimal' },
      ),
    ),
  )
}

const StoreContext = createContext<ReturnType<typeof makeStore> | null>(null)

export function StoreProvider({ children }: { children: ReactNode }) {
  const [store] = useState(makeStore)
  return <StoreContext value={store}>{children}</StoreContext>
}

export function useCounterStore<Value>(selector: (state: Counter) => Value) {
  const store = use(StoreContext)
  if (!store) throw new Error('useCounterStore needs a StoreProvider above it.')
  return useStore(store, selector)
}
