'use client'

import { CartView } from '@shared/ui/cart/cart-view'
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
  const isError = products.isError || items.isError

  return (
    <CartView
      status={products.data && items.data ? 'ready' : isError ? 'failed' : 'loading'}
      onRetry={() => [products, items].forEach((query) => query.refetch())}
      products={products.data ?? []}
      items={items.data ?? []}
      onAdd={addProduct}
      onQuantityChange={(productId, quantity) => setQuantity({ productId, quantity })}
      onRemove={removeProduct}
      onEmpty={emptyCart}
    />
  )
}
