import { emptyCart, getCart } from '@shared/server/cart'
import { endpoint, noContent, ok } from '../endpoint'

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = endpoint({
  GET: async ({ owner }) => ok({ items: await getCart(owner) }),
  DELETE: ({ owner }) => emptyCart(owner).then(noContent),
})
