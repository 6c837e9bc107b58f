'use client'

import { useRouter } from 'next/navigation'
import type { Product } from '@shared/domain/catalogue'
import { CartView } from '@shared/ui/cart/cart-view'
import { useCart } from './cart-address'

export function Cart({ products }: { products: Product[] | null }) {
  const { items, add, setQuantity, remove, empty } = useCart()
  const router = useRouter()

  return (
    <CartView
      status={products ? 'ready' : 'failed'}
      products={products ?? []}
      items={items}
      onRetry={router.refresh}
      onAdd={add}
      onQuantityChange={setQuantity}
      onRemove={remove}
      onEmpty={empty}
    />
  )
}
