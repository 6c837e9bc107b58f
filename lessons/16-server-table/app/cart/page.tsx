import { getCart } from '@shared/server/cart'
import { listProducts } from '@shared/server/products'
import { Cart } from '../../features/cart/cart'
import { currentOwner } from '../../server/current-owner'

export const instant = false

export default async function CartPage() {
  const owner = await currentOwner()
  const [products, items] = await Promise.all([listProducts(), getCart(owner)])
  return <Cart products={products} stored={items} />
}
