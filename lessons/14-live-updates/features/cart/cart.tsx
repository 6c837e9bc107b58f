'use client'

import { useActionState } from 'react'
import type { CartItem } from '@shared/domain/cart'
import type { Product } from '@shared/domain/catalogue'
import { CartView } from '@shared/ui/cart/cart-view'
import { useSavedState } from '../../hooks/use-saved-state'
import { changeCart, postCartForm } from './cart-actions'
import { cartReducer } from './cart-reducer'

export function Cart({ products, stored }: { products: Product[]; stored: CartItem[] }) {
  const [items, dispatch] = useSavedState('cart', stored, cartReducer, changeCart)
  const [failure, action] = useActionState(postCartForm, null)

  return (
    <CartView
      products={products}
      items={items}
      action={action}
      failure={failure}
      onAdd={(productId) => dispatch({ type: 'productAdded', productId })}
      onQuantityChange={(productId, quantity) =>
        dispatch({ type: 'quantityChanged', productId, quantity })
      }
      onRemove={(productId) => dispatch({ type: 'productRemoved', productId })}
      onEmpty={() => dispatch({ type: 'cartEmptied' })}
    />
  )
}
