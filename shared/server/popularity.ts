import { APP_ID } from '../app-id'
import type { Popularity } from '../domain/popularity'
import { prisma } from './prisma'

/** Counts over the carts of all this lesson's visitors. It returns nothing of any one of them. */
export async function countCarts(): Promise<Popularity[]> {
  const groups = await prisma.cartItem.groupBy({
    by: 'productId',
    where: { ownerId: { startsWith: `${APP_ID}:` } },
    _count: true,
  })
  return groups.map(({ productId, _count }) => ({ productId, carts: _count }))
}
