import { mutationOptions, queryOptions } from '@tanstack/react-query'
import { oneMore, quantityOf, type CartItem } from '@shared/domain/cart'
import { optimistic } from '../../store/optimistic'
import { request } from '../../store/request'

export const cartQuery = queryOptions({
  queryKey: ['cart'],
  queryFn: async ({ signal }) =>
    (await request<{ items: CartItem[] }>('GET', 'cart', { signal })).items,
})

const withQuantity = (items: CartItem[], changed: CartItem) =>
  items.map((item) => (item.productId === changed.productId ? changed : item))

function withOneMore(items: CartItem[], productId: number) {
  const quantity = quantityOf(items, productId)
  const item = { productId, quantity: oneMore(quantity) }
  return quantity === 0 ? [...items, item] : withQuantity(items, item)
}

// A response is one line at most, and the total must include what another tab has added. So each
// of these refetches the cart.

export const addToCartMutation = mutationOptions({
  mutationKey: ['cart', 'productAdded'],
  mutationFn: (productId: number) => request('POST', 'cart/items', { body: { productId } }),
  ...optimistic(cartQuery.queryKey, withOneMore),
})

export const setQuantityMutation = mutationOptions({
  mutationKey: ['cart', 'quantityChanged'],
  mutationFn: ({ productId, quantity }: CartItem) =>
    request('PATCH', `cart/items/${productId}`, { body: { quantity } }),
  ...optimistic(cartQuery.queryKey, withQuantity),
})

export const removeFromCartMutation = mutationOptions({
  mutationKey: ['cart', 'productRemoved'],
  mutationFn: (productId: number) => request('DELETE', `cart/items/${productId}`),
  ...optimistic(cartQuery.queryKey, (items, productId: number) =>
    items.filter((item) => item.productId !== productId),
  ),
})

export const emptyCartMutation = mutationOptions({
  mutationKey: ['cart', 'cartEmptied'],
  mutationFn: () => request('DELETE', 'cart'),
  ...optimistic(cartQuery.queryKey, () => []),
})
