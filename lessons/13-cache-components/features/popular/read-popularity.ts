import 'server-only'
import { cacheLife, cacheTag } from 'next/cache'
import { countCarts } from '@shared/server/popularity'

/** How many carts hold each product. The query reads every cart, and all visitors share its result. */
export async function readPopularity() {
  'use cache'
  cacheLife('minutes')
  cacheTag('popularity')
  return countCarts()
}
