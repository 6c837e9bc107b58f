import type { Product } from './catalogue'

/** How many carts hold one product. */
export type Popularity = { productId: number; carts: number }

/** Every product with its number of carts, the most wanted first. Ties keep the catalogue's order. */
export function rankProducts(products: Product[], popularity: Popularity[]) {
  const cartsWith = new Map(popularity.map(({ productId, carts }) => [productId, carts]))

  return products
    .map((product) => ({ product, carts: cartsWith.get(product.id) ?? 0 }))
    .sort((one, other) => other.carts - one.carts)
}
