import { createContext, use, useState, type ReactNode } from 'react'
import { oneMore, type CartItem } from '@shared/domain/cart'

function useCartState() {
  const [items, setItems] = useState<CartItem[]>([])

  function add(productId: number) {
    setItems((current) => {
      const next = [...current]
      const item = next.find((item) => item.productId === productId)
      if (item) item.quantity = oneMore(item.quantity)
      else next.push({ productId, quantity: 1 })
      return next
    })
  }

  function setQuantity(productId: number, quantity: number) {
    setItems((current) =>
      current.map((item) => (item.productId === productId ? { ...item, quantity } : item)),
    )
  }

  function remove(productId: number) {
    setItems((current) => current.filter((item) => item.productId !== productId))
  }

  function empty() {
    setItems([])
  }

  return { items, add, setQuantity, remove, empty }
}

const CartContext = createContext<ReturnType<typeof useCartState> | null>(null)

export function CartProvider({ children }: { children: ReactNode }) {
  return <CartContext value={useCartState()}>{children}</CartContext>
}

export function useCart() {
  const cart = use(CartContext)
  if (!cart) throw new Error('useCart needs a CartProvider above it.')
  return cart
}
