import { z } from 'zod'
import { removeFromCart, setQuantity } from '@shared/server/cart'
import { productId, quantity } from '@shared/server/schemas/cart'
import { numberInText } from '@shared/server/schemas/fields'
import { respond } from '../../../respond'

type Context = { params: Promise<{ productId: string }> }

const itemParams = z.object({ productId: numberInText(productId) })
const quantityBody = z.strictObject({ quantity })

export async function PATCH(request: Request, { params }: Context) {
  return respond(request, async ({ ownerId, body }) => {
    const { productId } = itemParams.parse(await params)
    const { quantity } = quantityBody.parse(body)
    return Response.json({ data: await setQuantity(ownerId, productId, quantity) })
  })
}

export async function DELETE(request: Request, { params }: Context) {
  return respond(request, async ({ ownerId }) => {
    const { productId } = itemParams.parse(await params)
    await removeFromCart(ownerId, productId)
    return new Response(null, { status: 204 })
  })
}
