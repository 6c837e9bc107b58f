'use client'

import { useQuery } from '@tanstack/react-query'
import { CartView } from '@shared/ui/cart/cart-view'
import { loadProps } from '../../store/load-props'
import { useOptimisticQuery } from '../../store/use-optimistic-query'
import { useSave } from '../../store/use-save'
import { cartMutation, cartQuery } from './cart-api'
import { cartReducer } from './cart-reducer'
import { productsQuery } from './catalogue-api'

export function Cart() {
  const products = useQuery(productsQuery)
  const items = useOptimisticQuery(cartQuery, cartReducer)
  const save = useSave(cartMutation)

  return (
    <CartView
      {...loadProps(products, items)}
      products={products.data ?? []}
      items={items.data ?? []}
      onAdd={(productId) => save({ type: 'productAdded', productId })}
      onQuantityChange={(productId, quantity) =>
        save({ type: 'quantityChanged', productId, quantity })
      }
      onRemove={(productId) => save({ type: 'productRemoved', productId })}
      onEmpty={() => save({ type: 'cartEmptied' })}
    />
  )
}
