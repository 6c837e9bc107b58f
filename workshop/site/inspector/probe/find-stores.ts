import type { QueryClient } from '@tanstack/react-query'
import type { Fiber } from '../../../contract/probes/renders'
import { isRecord } from '../values/json'
import { hooksOf } from './hooks'

export type Store = { name?: string; getState(): unknown; subscribe(listener: () => void): unknown }

const CONTEXT_PROVIDER = 10

const hasMethods = (value: unknown, ...names: string[]) =>
  Object(value) === value &&
  names.every((name) => typeof Reflect.get(Object(value), name) === 'function')

const isStore = (value: unknown): value is Store => hasMethods(value, 'getState', 'subscribe')
const isQueryClient = (value: unknown): value is QueryClient =>
  hasMethods(value, 'getQueryCache', 'getMutationCache')

/** A context's value may be one store, or several by name. */
function storesIn(value: unknown): Store[] {
  if (isStore(value)) return [{ getState: value.getState, subscribe: value.subscribe }]
  const named = isRecord(value) ? Object.entries(value) : []
  return named.flatMap(([name, store]) =>
    isStore(store) ? { name, getState: store.getState, subscribe: store.subscribe } : [],
  )
}

/**
 * The stores and query clients that these components use. A provider has one as a prop or as its
 * context's value, and Zustand's `useStore` has its store as the first dependency of a callback.
 * Strict Mode makes a spare of each, which no component uses.
 */
export function findStores(fibers: Fiber[]) {
  const stores = new Map<Store['getState'], Store>()
  const clients = new Set<QueryClient>()

  for (const fiber of fibers) {
    const { store, client } = fiber.memoizedProps ?? {}
    if (isQueryClient(client)) clients.add(client)

    const provided = fiber.child?.tag === CONTEXT_PROVIDER && fiber.child.memoizedProps?.value
    const dependencies = hooksOf(fiber).map(({ memoizedState, queue }): unknown =>
      !queue && Array.isArray(memoizedState) ? memoizedState[1]?.[0] : undefined,
    )
    for (const found of [store, provided, ...dependencies.filter(isStore)].flatMap(storesIn)) {
      if (!stores.has(found.getState)) stores.set(found.getState, found)
    }
  }
  return { stores: [...stores.values()], clients: [...clients] }
}
