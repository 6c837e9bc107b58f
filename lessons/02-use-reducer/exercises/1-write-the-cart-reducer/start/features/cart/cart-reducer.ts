import type { CartItem } from '@shared/domain/cart'

export type CartAction =
  | { type: 'productAdded'; productId: number }
  | { type: 'quantityChanged'; productId: number; quantity: number }
  | { type: 'productRemoved'; productId: number }
  | { type: 'cartEmptied' }

export function cartReducer(items: CartItem[], action: CartAction): CartItem[] {
  switch (action.type) {
    case 'productAdded':
      // TODO 1. Add a line, or raise its quantity with `oneMore` from '@shared/domain/cart'.
      return items
    case 'quantityChanged':
      // TODO 2. Set the quantity of one line.
      return items
    case 'productRemoved':
      // TODO 3. Take out one line.
      return items
    case 'cartEmptied':
      // TODO 3. Take out every line.
      return items
  }
}
