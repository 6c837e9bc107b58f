import 'server-only'
import { cacheLife, cacheTag } from 'next/cache'
import { suggestProducts } from '@shared/server/popularity'

/** An argument is part of the cache key, so each visitor has an entry of their own. */
export async function readSuggestions(ownerId: string) {
  'use cache'
  // The tag covers this visitor's writes, and the lifetime covers everyone else's.
  cacheTag(`cart:${ownerId}`)
  cacheLife('minutes')
  return suggestProducts(ownerId)
}
