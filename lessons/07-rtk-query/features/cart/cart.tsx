'use client'

import { CartView } from '@shared/ui/cart/cart-view'
import { loadProps } from '../../store/load-props'
import {
  useAddProductMutation,
  useEmptyCartMutation,
  useGetCartQuery,
  useRemoveProductMutation,
  useSetQuantityMutation,
} from './cart-api'
import { useGetProductsQuery } from './catalogue-api'

export function Cart() {
  const products = useGetProductsQuery()
  const items = useGetCartQuery()
  const [addProduct] = useAddProductMutation()
  const [setQuantity] = useSetQuantityMutation()
  const [removeProduct] = useRemoveProductMutation()
  const [emptyCart] = useEmptyCartMutation()

  return (
    <CartView
      {...loadProps(products, items)}
      products={products.data ?? []}
      items={items.data ?? []}
      onAdd={addProduct}
      onQuantityChange={(productId, quantity) => setQuantity({ productId, quantity })}
      onRemove={removeProduct}
      onEmpty={emptyCart}
    />
  )
}
