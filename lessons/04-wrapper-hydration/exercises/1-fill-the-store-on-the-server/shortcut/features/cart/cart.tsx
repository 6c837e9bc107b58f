'use client'

import type { Product } from '@shared/domain/catalogue'
import { CartView } from '@shared/ui/cart/cart-view'
import { useAppDispatch, useAppSelector } from '../../store/hooks'
import {
  cartEmptied,
  productAdded,
  productRemoved,
  quantityChanged,
  selectCartItems,
} from './cart-slice'

export function Cart({ products }: { products: Product[] }) {
  const items = useAppSelector(selectCartItems)
  const dispatch = useAppDispatch()

  return (
    <CartView
      status="ready"
      products={products}
      items={items}
      linkProducts
      onAdd={(productId) => dispatch(productAdded(productId))}
      onQuantityChange={(productId, quantity) => dispatch(quantityChanged({ productId, quantity }))}
      onRemove={(productId) => dispatch(productRemoved(productId))}
      onEmpty={() => dispatch(cartEmptied())}
    />
  )
}
