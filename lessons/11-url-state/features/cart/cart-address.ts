import { useQueryState } from 'nuqs'
import { oneMore } from '@shared/domain/cart'
import { cartParam } from '../../address/search-params'

export function useCart() {
  const [items, setItems] = useQueryState('cart', cartParam)

  function add(productId: number) {
    setItems((current) =>
      current.some((item) => item.productId === productId)
        ? current.map((item) =>
            item.productId === productId ? { ...item, quantity: oneMore(item.quantity) } : item,
          )
        : [...current, { productId, quantity: 1 }],
    )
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
