import { listProducts } from '@shared/server/products'
import { Cart } from '../../features/cart/cart'

// Read for each request, so that the build needs no database.
export const dynamic = 'force-dynamic'

export default async function CartPage() {
  return <Cart products={await listProducts()} />
}
