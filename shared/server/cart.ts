import { oneMoreProblem, quantityProblem, type CartItem } from '../domain/cart'
import { Refusal, refuseIf } from '../domain/refusal'
import { readAs, writeAs, type Owner } from './owner'

const select = { productId: true, quantity: true }
const notInCart = () => new Refusal('missing', 'That product is not in the cart.')

export function getCart(ownerId: Owner): Promise<CartItem[]> {
  return readAs(ownerId, (prisma) =>
    prisma.cartItem.findMany({ where: { ownerId }, orderBy: { position: 'asc' }, select }),
  )
}

export function addToCart(ownerId: Owner, productId: number): Promise<CartItem> {
  return writeAs(ownerId, async (tx) => {
    const product = await tx.product.findUnique({ where: { id: productId }, select: { id: true } })
    if (!product) throw new Refusal('missing', 'That product is not in the catalogue.')

    const where = { ownerId_productId: { ownerId, productId } }
    const item = await tx.cartItem.findUnique({ where, select })
    refuseIf('limit', oneMoreProblem(item?.quantity ?? 0))

    return tx.cartItem.upsert({
      where,
      create: { ownerId, productId, quantity: 1 },
      update: { quantity: { increment: 1 } },
      select,
    })
  })
}

export function setQuantity(ownerId: Owner, productId: number, quantity: number) {
  return writeAs(ownerId, async (tx): Promise<CartItem> => {
    refuseIf('invalid', quantityProblem(quantity))
    const where = { ownerId, productId }
    const { count } = await tx.cartItem.updateMany({ where, data: { quantity } })
    if (count === 0) throw notInCart()
    return { productId, quantity }
  })
}

export function removeFromCart(ownerId: Owner, productId: number) {
  return writeAs(ownerId, async (tx) => {
    const { count } = await tx.cartItem.deleteMany({ where: { ownerId, productId } })
    if (count === 0) throw notInCart()
  })
}

export function emptyCart(ownerId: Owner) {
  return writeAs(ownerId, async (tx) => {
    await tx.cartItem.deleteMany({ where: { ownerId } })
  })
}
