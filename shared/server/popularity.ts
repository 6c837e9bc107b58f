import { APP_ID } from '../app-id'
import type { Product } from '../domain/catalogue'
import { rankProducts, type Popularity } from '../domain/popularity'
import { getCart } from './cart'
import { prisma } from './prisma'

const ALL_VISITORS = { startsWith: `${APP_ID}:` }

async function countAmong(owners: { startsWith: string } | { in: string[] }) {
  const groups = await prisma.cartItem.groupBy({
    by: 'productId',
    where: { ownerId: owners },
    _count: true,
  })
  return groups.map(({ productId, _count }) => ({ productId, carts: _count }))
}

/** Counts over the carts of all this lesson's visitors. It returns nothing of any one of them. */
export function countCarts(): Promise<Popularity[]> {
  return countAmong(ALL_VISITORS)
}

/** Three products that this cart lacks: those that recent carts most often hold beside its own. */
export async function suggestProducts(ownerId: string): Promise<Product[]> {
  const inCart = (await getCart(ownerId)).map(({ productId }) => productId)
  const alike = await prisma.cartItem.findMany({
    where: { ownerId: ALL_VISITORS, productId: { in: inCart } },
    select: { ownerId: true },
    orderBy: { position: 'desc' },
    take: 1000,
  })
  const [others, popularity] = await Promise.all([
    prisma.product.findMany({ where: { id: { notIn: inCart } }, orderBy: { id: 'asc' } }),
    countAmong({ in: alike.map(({ ownerId }) => ownerId) }),
  ])

  return rankProducts(others, popularity)
    .slice(0, 3)
    .map(({ product }) => product)
}
