'use client'

import { useQuery } from '@tanstack/react-query'
import { CartView } from '@shared/ui/cart/cart-view'
import {
  useAddProductMutation,
  useEmptyCartMutation,
  useGetCartQuery,
  useRemoveProductMutation,
  useSetQuantityMutation,
} from './cart-endpoints'
import { productsQuery } from './catalogue-api'

export function Cart() {
  const products = useQuery(productsQuery)
  const items = useGetCartQuery()
  const [addProduct] = useAddProductMutation()
  const [setQuantity] = useSetQuantityMutation()
  const [removeProduct] = useRemoveProductMutation()
  const [emptyCart] = useEmptyCartMutation()
  const failed = [products, items].filter((query) => query.isError)

  return (
    <CartView
      status={products.data && items.data ? 'ready' : failed.length > 0 ? 'failed' : 'loading'}
      onRetry={() => failed.forEach((query) => query.refetch())}
      products={products.data ?? []}
      items={items.data ?? []}
      onAdd={addProduct}
      onQuantityChange={(productId, quantity) => setQuantity({ productId, quantity })}
      onRemove={removeProduct}
      onEmpty={() => emptyCart()}
    />
  )
}
