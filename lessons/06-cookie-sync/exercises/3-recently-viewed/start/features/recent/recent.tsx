import { RecentView } from './recent-view'

export function Recent() {
  // TODO 1. Make the slice, and name it wherever a slice in a cookie is named.
  // TODO 2. Record each visit in features/cart/product.tsx.
  // TODO 3. Join the ids to the catalogue here.
  return <RecentView products={[]} />
}
