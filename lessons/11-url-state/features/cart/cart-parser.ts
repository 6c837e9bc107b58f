import { createParser, parseAsArrayOf } from 'nuqs/server'
import type { CartItem } from '@shared/domain/cart'
import { parseWholeNumber } from '@shared/domain/numbers'
import { isCartItem } from '@shared/domain/stored'

/** `9x2` is two of product 9. There is no place in it for a price. */
const parseAsItem = createParser<CartItem>({
  parse(text) {
    const [productId, quantity, ...rest] = text.split(/x/i).map(parseWholeNumber)
    const item = { productId, quantity }
    return isCartItem(item) && rest.length === 0 ? item : null
  },
  serialize: ({ productId, quantity }) => `${productId}x${quantity}`,
  eq: (one, other) => one.productId === other.productId && one.quantity === other.quantity,
})

// This leaves out an item that is refused and keeps the others, so a link that was cut short opens.
const parseAsItems = parseAsArrayOf(parseAsItem)

function isFirstOfItsProduct(item: CartItem, index: number, items: CartItem[]) {
  return items.findIndex(({ productId }) => productId === item.productId) === index
}

export const parseAsCart = createParser({
  ...parseAsItems,
  parse: (text) => parseAsItems.parse(text)?.filter(isFirstOfItsProduct) ?? null,
})
