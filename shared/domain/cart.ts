import type { Product } from './catalogue'
import { isWholeNumberBetween } from './numbers'

export const MAX_QUANTITY = 99

/** What is stored: no name and no price, so that neither can go stale or be forged. */
export type CartItem = { productId: number; quantity: number }

/** What is shown: an item joined to the catalogue. */
export type CartLine = { product: Product; quantity: number; subtotalCents: number }

export function quantityProblem(quantity: unknown) {
  return isWholeNumberBetween(quantity, 1, MAX_QUANTITY)
    ? null
    : `The quantity must be a whole number from 1 to ${MAX_QUANTITY}.`
}

/** Why a line that holds `quantity` cannot take one more, or null. */
export function oneMoreProblem(quantity: number) {
  return quantity < MAX_QUANTITY ? null : `A cart holds at most ${MAX_QUANTITY} of one product.`
}

/** The quantity after adding one. A full line stays as it is. */
export function oneMore(quantity: number) {
  return Math.min(quantity + 1, MAX_QUANTITY)
}

export function quantityOf(items: CartItem[], productId: number) {
  return items.find((item) => item.productId === productId)?.quantity ?? 0
}

export function countUnits(items: { quantity: number }[]) {
  return items.reduce((units, item) => units + item.quantity, 0)
}

/** Prices the cart. `goneIds` are the items that the catalogue no longer has. */
export function priceCart(items: CartItem[], products: Product[]) {
  const lines: CartLine[] = []
  const goneIds: number[] = []

  for (const { productId, quantity } of items) {
    const product = products.find(({ id }) => id === productId)
    if (product) lines.push({ product, quantity, subtotalCents: product.priceCents * quantity })
    else goneIds.push(productId)
  }

  const totalCents = lines.reduce((total, line) => total + line.subtotalCents, 0)
  return { lines, goneIds, totalCents }
}
