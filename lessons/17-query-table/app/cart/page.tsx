import { listProducts } from '@shared/server/products'
import { Cart } from '../../features/cart/cart'
import { productsQuery } from '../../features/cart/catalogue-api'
import { prefetch } from '../../server/prefetch'
import { Prefetched } from '../../workarounds/browser-clock'

export const instant = false

export default async function CartPage() {
  const state = await prefetch((client) => [
    client.query({ ...productsQuery, queryFn: listProducts }),
  ])

  return (
    <Prefetched state={state}>
      <Cart />
    </Prefetched>
  )
}
