import { addToCart } from '@shared/server/cart'
import { productBody } from '@shared/server/schemas/requests'
import { created, endpoint, ok } from '../../endpoint'

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = endpoint({
  async POST({ owner, body }) {
    const item = await addToCart(owner, (await body(productBody)).productId)
    return item.quantity === 1 ? created(item, `/api/cart/items/${item.productId}`) : ok(item)
  },
})
