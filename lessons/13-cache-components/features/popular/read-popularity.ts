import 'server-only'
import { cacheLife } from 'next/cache'
import { countCarts } from '@shared/server/popularity'

/** How many carts hold each product. The query reads every cart, and all visitors share its result. */
export async function readPopularity() {
  'use cache'
  // No tag. If each change to a cart expired this, a busy shop would hardly ever use the cache.
  cacheLife('minutes')
  return countCarts()
}
