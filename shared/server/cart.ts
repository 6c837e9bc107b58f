import { oneMoreProblem, quantityProblem, type CartItem } from '../domain/cart'
import { Refusal, refuseIf } from '../domain/refusal'
import { prisma, withLock } from './prisma'

const select = { productId: true, quantity: true }
const notInCart = () => new Refusal('missing', 'That product is not in the cart.')

export async function getCart(ownerId: string): Promise<CartItem[]> {
  return prisma.cartItem.findMany({ where: { ownerId }, orderBy: { position: 'asc' }, select })
}

export function addToCart(ownerId: string, productId: number): Promise<CartItem> {
  return withLock(ownerId, async () => {
    const product = await prisma.product.findUnique({
      where: { id: productId },
      select: { id: true },
    })
    if (!product) throw new Refusal('missing', 'That product is not in the catalogue.')

    const item = await prisma.cartItem.upsert({
      where: { ownerId_productId: { ownerId, productId } },
      create: { ownerId, productId, quantity: 1 },
      update: { quantity: { increment: 1 } },
      select,
    })
    // Checked afterwards, as `setQuantity` takes no lock. Throwing rolls the increment back.
    refuseIf('limit', oneMoreProblem(item.quantity - 1))
    return item
  })
}

export async function setQuantity(ownerId: string, productId: number, quantity: number) {
  refuseIf('invalid', quantityProblem(quantity))
  const { count } = await prisma.cartItem.updateMany({
    where: { ownerId, productId },
    data: { quantity },
  })
  if (count === 0) throw notInCart()
  return { productId, quantity }
}

export async function removeFromCart(ownerId: string, productId: number) {
  const { count } = await prisma.cartItem.deleteMany({ where: { ownerId, productId } })
  if (count === 0) throw notInCart()
}

export async function emptyCart(ownerId: string) {
  await prisma.cartItem.deleteMany({ where: { ownerId } })
}
