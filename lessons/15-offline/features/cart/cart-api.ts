import { mutationOptions, queryOptions } from '@tanstack/react-query'
import { oneMore, quantityOf, type CartItem } from '@shared/domain/cart'
import { isCartItem, isProductId, isStoredCart } from '@shared/domain/stored'
import { optimistic } from '../../store/optimistic'
import { request } from '../../store/request'
import { send } from '../../store/send'
import type { Write } from '../../store/write'

export const cartQuery = queryOptions({
  queryKey: ['cart'],
  queryFn: async ({ signal }) =>
    (await request<{ items: CartItem[] }>('GET', 'cart', { signal })).items,
  meta: { isValid: (items) => isStoredCart({ items }) },
})

type Line = { productId: number }

const isLine = ({ productId }: Line) => isProductId(productId)

const withQuantity = (items: CartItem[], changed: CartItem) =>
  items.map((item) => (item.productId === changed.productId ? changed : item))

function withOneMore(items: CartItem[], { productId }: Line) {
  const quantity = quantityOf(items, productId)
  const item = { productId, quantity: oneMore(quantity) }
  return quantity === 0 ? [...items, item] : withQuantity(items, item)
}

// A response is one line at most, and the total must include what another tab has added. So each
// of these refetches the cart.

export const addToCartMutation = mutationOptions({
  mutationKey: ['cart', 'productAdded'],
  mutationFn: (write: Write<Line>) => send(write, 'POST', 'cart/items', write.change),
  ...optimistic(cartQuery.queryKey, withOneMore),
  meta: { describe: () => 'adding a product', isValid: isLine },
})

export const setQuantityMutation = mutationOptions({
  mutationKey: ['cart', 'quantityChanged'],
  mutationFn(write: Write<CartItem>) {
    const { productId, quantity } = write.change
    return send(write, 'PATCH', `cart/items/${productId}`, { quantity })
  },
  ...optimistic(cartQuery.queryKey, withQuantity),
  meta: { describe: ({ quantity }: CartItem) => `the quantity ${quantity}`, isValid: isCartItem },
})

export const removeFromCartMutation = mutationOptions({
  mutationKey: ['cart', 'productRemoved'],
  mutationFn: (write: Write<Line>) => send(write, 'DELETE', `cart/items/${write.change.productId}`),
  ...optimistic(cartQuery.queryKey, (items, { productId }: Line) =>
    items.filter((item) => item.productId !== productId),
  ),
  meta: { describe: () => 'removing a product', isValid: isLine },
})

export const emptyCartMutation = mutationOptions({
  mutationKey: ['cart', 'cartEmptied'],
  mutationFn: (write: Write) => send(write, 'DELETE', 'cart'),
  ...optimistic(cartQuery.queryKey, () => []),
  meta: { describe: () => 'emptying the cart' },
})

export const cartMutations = [
  addToCartMutation,
  setQuantityMutation,
  removeFromCartMutation,
  emptyCartMutation,
]
