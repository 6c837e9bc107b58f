import { createStore } from 'zustand'
import { devtools, persist } from 'zustand/middleware'
import { oneMore, quantityOf, type CartItem } from '@shared/domain/cart'
import { isStoredCart } from '@shared/domain/stored'
import { persisted } from '../../store/persisted'

type CartStore = {
  items: CartItem[]
  add: (productId: number) => void
  setQuantity: (productId: number, quantity: number) => void
  remove: (productId: number) => void
  empty: () => void
}

function withQuantity(items: CartItem[], productId: number, quantity: number) {
  return items.map((item) => (item.productId === productId ? { ...item, quantity } : item))
}

function withOneMore(items: CartItem[], productId: number) {
  const quantity = quantityOf(items, productId)
  return quantity > 0
    ? withQuantity(items, productId, oneMore(quantity))
    : [...items, { productId, quantity: 1 }]
}

export function makeCartStore() {
  return createStore<CartStore>()(
    devtools(
      persist(
        (set, get) => ({
          items: [],
          add(productId) {
            // There is no draft here: a change is a new array, as it is with `useState`.
            const items = withOneMore(get().items, productId)
            set({ items }, undefined, 'cart/productAdded')
          },
          setQuantity(productId, quantity) {
            const items = withQuantity(get().items, productId, quantity)
            set({ items }, undefined, 'cart/quantityChanged')
          },
          remove(productId) {
            const items = get().items.filter((item) => item.productId !== productId)
            set({ items }, undefined, 'cart/productRemoved')
          },
          empty: () => set({ items: [] }, undefined, 'cart/cartEmptied'),
        }),
        persisted('cart', {
          version: 1,
          partialize: ({ items }) => ({ items }),
          isValid: isStoredCart,
        }),
      ),
      { name: 'cart' },
    ),
  )
}
