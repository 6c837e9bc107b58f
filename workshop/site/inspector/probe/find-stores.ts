import type { QueryClient } from '@tanstack/react-query'
import type { Fiber } from '../../../contract/probes/renders'
import { hooksOf } from './hooks'

export type Store = { getState(): unknown; subscribe(listener: () => void): unknown }

const hasMethods = (value: unknown, ...names: string[]) =>
  Object(value) === value &&
  names.every((name) => typeof Reflect.get(Object(value), name) === 'function')

const isStore = (value: unknown): value is Store => hasMethods(value, 'getState', 'subscribe')
const isQueryClient = (value: unknown): value is QueryClient =>
  hasMethods(value, 'getQueryCache', 'getMutationCache')

/**
 * The stores and query clients that these components use. Providers have them as props, and
 * Zustand's `useStore` has its store among the dependencies of a callback. Strict Mode makes a
 * spare of each, which no component uses.
 */
export function findStores(fibers: Fiber[]) {
  const stores = new Map<Store['getState'], Store>()
  const clients = new Set<QueryClient>()

  for (const fiber of fibers) {
    const { store, client } = fiber.memoizedProps ?? {}
    if (isStore(store)) stores.set(store.getState, store)
    if (isQueryClient(client)) clients.add(client)

    for (const { memoizedState, queue } of hooksOf(fiber)) {
      const used: unknown = !queue && Array.isArray(memoizedState) && memoizedState[1]?.[0]
      if (isStore(used) && !stores.has(used.getState)) stores.set(used.getState, used)
    }
  }
  return { stores: [...stores.values()], clients: [...clients] }
}
