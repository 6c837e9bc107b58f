'use client'

import { CartView } from '@shared/ui/cart/cart-view'
import { useCart, useCartDispatch } from './cart-provider'
import { useCatalogue } from './use-catalogue'

export function Cart() {
  const { status, products, retry } = useCatalogue()
  const items = useCart()
  const dispatch = useCartDispatch()

  return (
    <CartView
      status={status}
      products={products}
      items={items}
      onRetry={retry}
      onAdd={(productId) => dispatch({ type: 'productAdded', productId })}
      onQuantityChange={(productId, quantity) =>
        dispatch({ type: 'quantityChanged', productId, quantity })
      }
      onRemove={(productId) => dispatch({ type: 'productRemoved', productId })}
      onEmpty={() => dispatch({ type: 'cartEmptied' })}
    />
  )
}
