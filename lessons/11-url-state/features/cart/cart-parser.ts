import { createParser } from 'nuqs/server'
import type { CartItem } from '@shared/domain/cart'
import { parseWholeNumber } from '@shared/domain/numbers'
import { isCartItem } from '@shared/domain/stored'

/** `1x2,9x1` is two of product 1 and one of product 9. There is no place in it for a price. */
function serialize(items: CartItem[]) {
  return items.map(({ productId, quantity }) => `${productId}x${quantity}`).join(',')
}

// This leaves out an item that it cannot read and keeps the others, so a link that was cut short opens.
function parse(text: string) {
  const items: CartItem[] = []
  for (const part of text.split(',')) {
    const [productId, quantity, ...rest] = part.split(/x/i).map(parseWholeNumber)
    const item = { productId, quantity }
    const isRepeat = items.some((other) => other.productId === productId)
    if (isCartItem(item) && rest.length === 0 && !isRepeat) items.push(item)
  }
  return items
}

export const parseAsCart = createParser({
  parse,
  serialize,
  eq: (one, other) => serialize(one) === serialize(other),
})
