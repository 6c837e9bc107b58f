import { createStore } from 'zustand'
import type { CartItem } from '@shared/domain/cart'

type CartStore = {
  items: CartItem[]
  add: (productId: number) => void
  setQuantity: (productId: number, quantity: number) => void
  remove: (productId: number) => void
  empty: () => void
}

export function makeCartStore() {
  // TODO 2. Wrap the function below in `persist`. `persisted` is in store/persisted.ts, and
  // `isStoredCart` in '@shared/domain/stored'.
  // TODO 3. Wrap that in `devtools`, and name each change.
  return createStore<CartStore>()((_set, _get) => ({
    items: [],
    // TODO 1. Adding a product again raises its quantity, with `oneMore` from '@shared/domain/cart'.
    add(_productId) {},
    setQuantity(_productId, _quantity) {},
    remove(_productId) {},
    empty() {},
  }))
}
