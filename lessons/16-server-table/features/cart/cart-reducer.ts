import { oneMore, type CartItem } from '@shared/domain/cart'

export type CartAction =
  | { type: 'productAdded'; productId: number }
  | { type: 'quantityChanged'; productId: number; quantity: number }
  | { type: 'productRemoved'; productId: number }
  | { type: 'cartEmptied' }

function withQuantity(items: CartItem[], productId: number, quantity: number) {
  return items.map((item) => (item.productId === productId ? { ...item, quantity } : item))
}

export function cartReducer(items: CartItem[], action: CartAction): CartItem[] {
  switch (action.type) {
    case 'productAdded': {
      const { productId } = action
      const item = items.find((item) => item.productId === productId)
      // React may run a reducer twice for one action, so `item.quantity++` could add two.
      return item
        ? withQuantity(items, productId, oneMore(item.quantity))
        : [...items, { productId, quantity: 1 }]
    }
    case 'quantityChanged':
      return withQuantity(items, action.productId, action.quantity)
    case 'productRemoved':
      return items.filter((item) => item.productId !== action.productId)
    case 'cartEmptied':
      return []
  }
}
