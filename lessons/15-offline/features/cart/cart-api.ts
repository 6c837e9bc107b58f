import { mutationOptions, queryOptions } from '@tanstack/react-query'
import type { CartItem } from '@shared/domain/cart'
import type { QueuedChange } from '@shared/domain/stored-changes'
import { request } from '../../store/request'
import { send } from '../../store/send'
import { cartReducer, type CartAction } from './cart-reducer'

export const cartQuery = queryOptions({
  queryKey: ['cart'],
  queryFn: async () => (await request<{ items: CartItem[] }>('GET', 'cart')).items,
})

export const cartMutation = mutationOptions({
  mutationKey: cartQuery.queryKey,
  mutationFn(write: QueuedChange<CartAction>): Promise<unknown> {
    const { change } = write
    switch (change.type) {
      case 'productAdded':
        return send(write, 'POST', 'cart/items', { productId: change.productId })
      case 'quantityChanged':
        return send(write, 'PATCH', `cart/items/${change.productId}`, { quantity: change.quantity })
      case 'productRemoved':
        return send(write, 'DELETE', `cart/items/${change.productId}`)
      case 'cartEmptied':
        return send(write, 'DELETE', 'cart')
    }
  },
  onSuccess(_answer, { change }, _result, { client }) {
    client.setQueryData(cartQuery.queryKey, (items) => items && cartReducer(items, change))
    // The answer is one line at most, and the total must include what another tab has added.
    void client.invalidateQueries({ queryKey: cartQuery.queryKey })
  },
})
