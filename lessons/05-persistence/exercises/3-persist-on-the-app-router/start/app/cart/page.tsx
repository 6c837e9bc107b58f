import { connection } from 'next/server'
import { listProducts } from '@shared/server/products'
import { Cart } from '../../features/cart/cart'

// This lets the page wait for the database, so that the products are in its first HTML.
export const instant = false

export default async function CartPage() {
  // Read for each request, so that the build needs no database.
  await connection()
  return <Cart products={await listProducts()} />
}
