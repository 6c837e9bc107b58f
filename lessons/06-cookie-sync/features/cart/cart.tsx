'use client'

import { CartView } from '@shared/ui/cart/cart-view'
import { useAppDispatch, useAppSelector } from '../../store/hooks'
import {
  cartEmptied,
  productAdded,
  productRemoved,
  quantityChanged,
  selectCartItems,
} from './cart-slice'
import { useCatalogue } from './use-catalogue'

export function Cart() {
  const { status, products, retry } = useCatalogue()
  const items = useAppSelector(selectCartItems)
  const dispatch = useAppDispatch()

  return (
    <CartView
      status={status}
      products={products}
      items={items}
      linkProducts
      onRetry={retry}
      onAdd={(productId) => dispatch(productAdded(productId))}
      onQuantityChange={(productId, quantity) => dispatch(quantityChanged({ productId, quantity }))}
      onRemove={(productId) => dispatch(productRemoved(productId))}
      onEmpty={() => dispatch(cartEmptied())}
    />
  )
}
