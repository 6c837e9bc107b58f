import { emptyCart, getCart } from '@shared/server/cart'
import { respond } from '../respond'

export async function GET(request: Request) {
  return respond(request, async ({ ownerId }) => {
    return Response.json({ data: { items: await getCart(ownerId) } })
  })
}

export async function DELETE(request: Request) {
  return respond(request, async ({ ownerId }) => {
    await emptyCart(ownerId)
    return new Response(null, { status: 204 })
  })
}
