import { Suspense } from 'react'
import { getCart } from '@shared/server/cart'
import { LoadingView } from '@shared/ui/pages/loading-view'
import { Cart } from '../../features/cart/cart'
import { readCatalogue } from '../../features/cart/read-catalogue'
import { currentOwner } from '../../server/current-owner'

export default function CartPage() {
  return (
    <Suspense fallback={<LoadingView title="Cart" subject="your cart" wide />}>
      <StoredCart />
    </Suspense>
  )
}

async function StoredCart() {
  const owner = await currentOwner()
  const [products, items] = await Promise.all([readCatalogue(), getCart(owner)])
  return <Cart products={products} stored={items} />
}
