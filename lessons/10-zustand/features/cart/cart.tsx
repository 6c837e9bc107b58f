'use client'

import { CartView } from '@shared/ui/cart/cart-view'
import { useCartStore } from '../../store/hooks'
import { useCatalogue } from './use-catalogue'

export function Cart() {
  const { status, products, retry } = useCatalogue()
  const { items, add, setQuantity, remove, empty } = useCartStore((state) => state)

  return (
    <CartView
      status={status}
      products={products}
      items={items}
      onRetry={retry}
      onAdd={add}
      onQuantityChange={setQuantity}
      onRemove={remove}
      onEmpty={empty}
    />
  )
}
