import { HydrationBoundary } from '@tanstack/react-query'
import { listProducts } from '@shared/server/products'
import { Cart } from '../../features/cart/cart'
import { productsQuery } from '../../features/cart/catalogue-api'
import { prefetch } from '../../server/prefetch'

export const instant = false

export default async function CartPage() {
  const state = await prefetch((client) => [
    client.query({ ...productsQuery, queryFn: listProducts }),
  ])

  return (
    <HydrationBoundary state={state}>
      <Cart />
    </HydrationBoundary>
  )
}
