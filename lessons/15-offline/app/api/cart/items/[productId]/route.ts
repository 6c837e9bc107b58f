import { removeFromCart, setQuantity } from '@shared/server/cart'
import { productParams, quantityBody } from '@shared/server/schemas/requests'
import { endpoint, noContent, ok } from '../../../endpoint'

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = endpoint({
  async PATCH({ owner, params, body }) {
    const { productId } = params(productParams)
    return ok(await setQuantity(owner, productId, (await body(quantityBody)).quantity))
  },

  DELETE: ({ owner, params }) =>
    removeFromCart(owner, params(productParams).productId).then(noContent),
})
