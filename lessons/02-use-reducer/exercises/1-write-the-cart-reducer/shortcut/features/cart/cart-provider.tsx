import { createContext, use, useState, type Dispatch, type ReactNode } from 'react'
import type { CartItem } from '@shared/domain/cart'
import { cartReducer, type CartAction } from './cart-reducer'

const CartContext = createContext<CartItem[] | null>(null)
const CartDispatchContext = createContext<Dispatch<CartAction> | null>(null)

export function CartProvider({ children }: { children: ReactNode }) {
  // The shortcut: a setter runs the reducer, so `dispatch` is a new function in every render.
  const [cart, setCart] = useState<CartItem[]>([])
  const dispatch = (action: CartAction) => setCart((items) => cartReducer(items, action))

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
