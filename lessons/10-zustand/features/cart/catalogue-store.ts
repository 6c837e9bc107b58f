import { createStore } from 'zustand'
import { devtools } from 'zustand/middleware'
import type { Product } from '@shared/domain/catalogue'
import { fetchProducts } from './fetch-products'

type CatalogueStore = {
  status: 'idle' | 'loading' | 'ready' | 'failed'
  products: Product[]
  load: () => Promise<void>
}

const TIMEOUT_MS = 30_000

// Not persisted: the server owns the catalogue, and a stored copy would show old prices.
export function makeCatalogueStore() {
  return createStore<CatalogueStore>()(
    devtools(
      (set, get) => ({
        status: 'idle',
        products: [],
        // Any component may call this at any time. It runs only if the products are still needed.
        async load() {
          const { status } = get()
          if (status === 'loading' || status === 'ready') return

          set({ status: 'loading' }, undefined, 'catalogue/loadStarted')
          try {
            const products = await fetchProducts(AbortSignal.timeout(TIMEOUT_MS))
            set({ status: 'ready', products }, undefined, 'catalogue/loaded')
          } catch {
            set({ status: 'failed' }, undefined, 'catalogue/loadFailed')
          }
        },
      }),
      { name: 'catalogue' },
    ),
  )
}
