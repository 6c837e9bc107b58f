import 'server-only'
import { countCarts } from '@shared/server/popularity'

/** How many carts hold each product. The query reads every cart. */
export async function readPopularity() {
  // TODO 2. Cache the result for all visitors.
  return countCarts()
}
