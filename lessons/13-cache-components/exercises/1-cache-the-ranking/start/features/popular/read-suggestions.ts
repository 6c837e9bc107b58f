import 'server-only'
import { suggestProducts } from '@shared/server/popularity'

export async function readSuggestions(ownerId: string) {
  // TODO 3. Cache the result, with a lifetime and a tag.
  return suggestProducts(ownerId)
}
