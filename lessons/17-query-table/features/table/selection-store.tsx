'use client'

import { createContext, use, useState, type ReactNode } from 'react'
import { createStore, useStore, type StoreApi } from 'zustand'

// The store holds ids and no rows. The rows are the cache's, and a copy here would go stale.
type Selection = {
  checked: string[]
  select: (ids: string[], isSelected: boolean) => void
}

function makeSelectionStore() {
  return createStore<Selection>()((set) => ({
    checked: [],
    select: (ids, isSelected) =>
      set(({ checked }) => ({
        checked: [...checked.filter((id) => !ids.includes(id)), ...(isSelected ? ids : [])],
      })),
  }))
}

const SelectionContext = createContext<StoreApi<Selection> | null>(null)

export function SelectionProvider({ children }: { children: ReactNode }) {
  const [store] = useState(makeSelectionStore)

  return <SelectionContext value={store}>{children}</SelectionContext>
}

export function useSelection<Value>(selector: (selection: Selection) => Value) {
  const store = use(SelectionContext)
  if (!store) throw new Error('useSelection needs a <SelectionProvider> above it.')
  return useStore(store, selector)
}
