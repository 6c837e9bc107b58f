import 'server-only'
import { cacheLife, cacheTag } from 'next/cache'
import { suggestProducts } from '@shared/server/popularity'

/** An argument is part of the cache key, so each visitor has an entry of their own. */
export async function readSuggestions(ownerId: string) {
  'use cache'
  cacheTag('carts')
  cacheLife('minutes')
  return suggestProducts(ownerId)
}
