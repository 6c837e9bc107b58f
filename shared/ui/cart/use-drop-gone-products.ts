import { useEffect, useRef } from 'react'
import { announce } from '../messages'

export const PRODUCT_IS_GONE = 'A product in your cart is no longer available'

/** Drops the lines whose product has left the catalogue, and says so. */
export function useDropGoneProducts(ids: number[], onRemove: (productId: number) => void) {
  // Each is tried once. A removal that fails is rolled back, and would otherwise be tried for ever.
  const tried = useRef(new Set<number>())

  useEffect(() => {
    for (const id of ids.filter((id) => !tried.current.has(id))) {
      tried.current.add(id)
      announce(`${PRODUCT_IS_GONE}, so it was removed.`)
      // The parent's effects run after this one, and it may subscribe to the cart in one of them.
      queueMicrotask(() => onRemove(id))
    }
  }, [ids, onRemove])
}
