import { mutationOptions, queryOptions } from '@tanstack/react-query'
import type { CartItem } from '@shared/domain/cart'
import type { QueuedChange } from '@shared/domain/stored-changes'
import { request, send } from '../../store/request'
import { cartReducer, type CartAction } from './cart-reducer'

export const cartQuery = queryOptions({
  queryKey: ['cart'],
  queryFn: async () => (await request<{ items: CartItem[] }>('GET', 'cart')).items,
})

export const cartMutation = mutationOptions({
  mutationKey: cartQuery.queryKey,
  mutationFn({ key, change }: QueuedChange<CartAction>): Promise<unknown> {
    switch (change.type) {
      case 'productAdded':
        return send(key, 'POST', 'cart/items', { productId: change.productId })
      case 'quantityChanged':
        return send(key, 'PATCH', `cart/items/${change.productId}`, { quantity: change.quantity })
      case 'productRemoved':
        return send(key, 'DELETE', `cart/items/${change.productId}`)
      case 'cartEmptied':
        return send(key, 'DELETE', 'cart')
    }
  },
  onSuccess(_answer, { change }, _result, { client }) {
    client.setQueryData(cartQuery.queryKey, (items) => items && cartReducer(items, change))
    // The answer is one line at most, and the total must include what another tab has added.
    void client.invalidateQueries({ queryKey: cartQuery.queryKey })
  },
})
