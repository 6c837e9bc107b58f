'use client'

import { CartView } from '@shared/ui/cart/cart-view'
import { useCatalogue } from './use-catalogue'

export function Cart() {
  const { status, products, retry } = useCatalogue()

  // TODO 4. Get the items and the actions with `useCartStore`, from store/hooks.ts.
  return (
    <CartView
      status={status}
      products={products}
      items={[]}
      onRetry={retry}
      onAdd={(_productId) => {}}
      onQuantityChange={(_productId, _quantity) => {}}
      onRemove={(_productId) => {}}
      onEmpty={() => {}}
    />
  )
}
