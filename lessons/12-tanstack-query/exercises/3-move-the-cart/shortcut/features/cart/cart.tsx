'use client'

import { useMutation, useQuery } from '@tanstack/react-query'
import { CartView } from '@shared/ui/cart/cart-view'
import {
  addToCartMutation,
  cartQuery,
  emptyCartMutation,
  removeFromCartMutation,
  setQuantityMutation,
} from './cart-api'
import { productsQuery } from './catalogue-api'

export function Cart() {
  const products = useQuery(productsQuery)
  const items = useQuery(cartQuery)
  const addToCart = useMutation(addToCartMutation)
  const setQuantity = useMutation(setQuantityMutation)
  const removeFromCart = useMutation(removeFromCartMutation)
  const emptyCart = useMutation(emptyCartMutation)
  const failed = [products, items].filter((query) => query.isLoadingError)

  return (
    <CartView
      status={products.data && items.data ? 'ready' : failed.length > 0 ? 'failed' : 'loading'}
      onRetry={() => failed.forEach((query) => query.refetch())}
      products={products.data ?? []}
      items={items.data ?? []}
      onAdd={(productId) => addToCart.mutate(productId)}
      onQuantityChange={(productId, quantity) => setQuantity.mutate({ productId, quantity })}
      onRemove={(productId) => removeFromCart.mutate(productId)}
      onEmpty={() => emptyCart.mutate()}
    />
  )
}
