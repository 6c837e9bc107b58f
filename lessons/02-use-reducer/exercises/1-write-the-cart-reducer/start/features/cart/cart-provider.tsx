import { createContext, use, type Dispatch, type ReactNode } from 'react'
import type { CartItem } from '@shared/domain/cart'
import type { CartAction } from './cart-reducer'

const CartContext = createContext<CartItem[] | null>(null)
const CartDispatchContext = createContext<Dispatch<CartAction> | null>(null)

export function CartProvider({ children }: { children: ReactNode }) {
  // TODO 4. Get both of these from `useReducer`.
  const cart: CartItem[] = []
  const dispatch: Dispatch<CartAction> = () => {}

  return (
    <CartContext value={cart}>
      <CartDispatchContext value={dispatch}>{children}</CartDispatchContext>
    </CartContext>
  )
}

export function useCart() {
  const cart = use(CartContext)
  if (!cart) throw new Error('useCart needs a CartProvider above it.')
  return cart
}

export function useCartDispatch() {
  const dispatch = use(CartDispatchContext)
  if (!dispatch) throw new Error('useCartDispatch needs a CartProvider above it.')
  return dispatch
}
