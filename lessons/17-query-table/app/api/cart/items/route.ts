import { z } from 'zod'
import { addToCart } from '@shared/server/cart'
import { productId } from '@shared/server/schemas/cart'
import { respond } from '../../respond'

const productBody = z.strictObject({ productId })

export async function POST(request: Request) {
  return respond(request, async ({ ownerId, body }) => {
    const item = await addToCart(ownerId, productBody.parse(body).productId)
    const created = { status: 201, headers: { location: `/api/cart/items/${item.productId}` } }
    return Response.json({ data: item }, item.quantity === 1 ? created : undefined)
  })
}
