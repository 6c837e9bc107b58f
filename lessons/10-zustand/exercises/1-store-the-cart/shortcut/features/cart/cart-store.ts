import { createStore } from 'zustand'
import { APP_ID } from '@shared/app-id'
import { oneMore, quantityOf, type CartItem } from '@shared/domain/cart'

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

// Saved by hand, with no version and no check.
export function makeCartStore() {
  const key = `${APP_ID}:cart`
  const store = createStore<CartStore>()((set, get) => ({
    items: [],
    add: (id) => set({ items: withOneMore(get().items, id) }),
    setQuantity: (id, quantity) => set({ items: withQuantity(get().items, id, quantity) }),
    remove: (id) => set({ items: get().items.filter((item) => item.productId !== id) }),
    empty: () => set({ items: [] }),
  }))

  if (typeof window !== 'undefined') {
    store.setState({ items: JSON.parse(localStorage.getItem(key) ?? '[]') })
    store.subscribe(({ items }) => localStorage.setItem(key, JSON.stringify(items)))
  }
  return store
}
