import { createContext, use } from 'react'
import { useStore, type ExtractState } from 'zustand'
import type { Stores } from './store'

type Selector<Name extends keyof Stores, Value> = (state: ExtractState<Stores[Name]>) => Value

export const StoresContext = createContext<Stores | null>(null)

function useStores() {
  const stores = use(StoresContext)
  if (!stores) throw new Error('A store’s hook needs <Providers> above it.')
  return stores
}

export function useCounterStore<Value>(selector: Selector<'counter', Value>) {
  return useStore(useStores().counter, selector)
}

export function useCartStore<Value>(selector: Selector<'cart', Value>) {
  return useStore(useStores().cart, selector)
}

export function useTodosStore<Value>(selector: Selector<'todos', Value>) {
  return useStore(useStores().todos, selector)
}

export function useCatalogueStore<Value>(selector: Selector<'catalogue', Value>) {
  return useStore(useStores().catalogue, selector)
}
