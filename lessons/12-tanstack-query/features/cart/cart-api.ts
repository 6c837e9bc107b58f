import { mutationOptions, queryOptions } from '@tanstack/react-query'
import type { CartItem } from '@shared/domain/cart'
import { request } from '../../store/request'
import { cartReducer, type CartAction } from './cart-reducer'

export const cartQuery = queryOptions({
  queryKey: ['cart'],
  queryFn: async () => (await request<{ items: CartItem[] }>('GET', 'cart')).items,
})

export const cartMutation = mutationOptions({
  mutationKey: cartQuery.queryKey,
  mutationFn(change: CartAction): Promise<unknown> {
    switch (change.type) {
      case 'productAdded':
        return request('POST', 'cart/items', { productId: change.productId })
      case 'quantityChanged':
        return request('PATCH', `cart/items/${change.productId}`, { quantity: change.quantity })
      case 'productRemoved':
        return request('DELETE', `cart/items/${change.productId}`)
      case 'cartEmptied':
        return request('DELETE', 'cart')
    }
  },
  onSuccess(_answer, change, _result, { client }) {
    client.setQueryData(cartQuery.queryKey, (items) => items && cartReducer(items, change))
    // The answer is one line at most, and the total must include what another tab has added.
    void client.invalidateQueries({ queryKey: cartQuery.queryKey })
  },
})
