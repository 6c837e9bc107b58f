import { oneMoreProblem, quantityProblem, type CartItem } from '../domain/cart'
import { Refusal, refuseIf } from '../domain/refusal'
import type { Transaction } from './database'
import { readAs, withLock, writeAs, type Owner } from './owner'

const select = { productId: true, quantity: true }
const notInCart = () => new Refusal('missing', 'That product is not in the cart.')

export function getCart(ownerId: Owner): Promise<CartItem[]> {
  return readAs(ownerId, (prisma) =>
    prisma.cartItem.findMany({ where: { ownerId }, orderBy: { position: 'asc' }, select }),
  )
}

export function addToCart(ownerId: Owner, productId: number, tx?: Transaction) {
  async function add(tx: Transaction): Promise<CartItem> {
    const product = await tx.product.findUnique({ where: { id: productId }, select: { id: true } })
    if (!product) throw new Refusal('missing', 'That product is not in the catalogue.')

    const item = await tx.cartItem.upsert({
      where: { ownerId_productId: { ownerId, productId } },
      create: { ownerId, productId, quantity: 1 },
      update: { quantity: { increment: 1 } },
      select,
    })
    // Checked afterwards, as `setQuantity` takes no lock. Throwing rolls the increment back.
    refuseIf('limit', oneMoreProblem(item.quantity - 1))
    return item
  }
  return withLock(ownerId, add, tx)
}

export function setQuantity(ownerId: Owner, productId: number, quantity: number, tx?: Transaction) {
  async function set(db: Transaction): Promise<CartItem> {
    refuseIf('invalid', quantityProblem(quantity))
    const where = { ownerId, productId }
    const { count } = await db.cartItem.updateMany({ where, data: { quantity } })
    if (count === 0) throw notInCart()
    return { productId, quantity }
  }
  return writeAs(ownerId, set, tx)
}

export async function removeFromCart(ownerId: Owner, productId: number, tx?: Transaction) {
  const where = { ownerId, productId }
  const { count } = await writeAs(ownerId, (db) => db.cartItem.deleteMany({ where }), tx)
  if (count === 0) throw notInCart()
}

export async function emptyCart(ownerId: Owner, tx?: Transaction) {
  await writeAs(ownerId, (db) => db.cartItem.deleteMany({ where: { ownerId } }), tx)
}
