// From 'nuqs/server', so that Server Components can import this file too.
import { createParser, createSerializer } from 'nuqs/server'
import { initialCounter, modifierProblem, parseCount } from '@shared/domain/counter'
import { parseWholeNumber } from '@shared/domain/numbers'
import { parseFilter } from '@shared/domain/todos'
import { parseAsCart } from '../features/cart/cart-parser'

// A parser gives null for text that it refuses, and nuqs then uses the default.
const parseAsCount = createParser({ parse: parseCount, serialize: String })

const parseAsModifier = createParser({
  parse(text) {
    const modifier = parseWholeNumber(text)
    return modifierProblem(modifier) ? null : modifier
  },
  serialize: String,
})

export const counterParams = {
  count: parseAsCount.withDefault(initialCounter.count),
  modifier: parseAsModifier.withDefault(initialCounter.modifier),
}

export const cartParam = parseAsCart.withDefault([])

export const filterParam = createParser({ parse: parseFilter, serialize: String })
  .withDefault('all')
  .withOptions({ clearOnDefault: false })

/** What goes with the visitor from page to page. The filter belongs to one page, and stays there. */
export const carriedParams = { ...counterParams, cart: cartParam }

export const serializeCarried = createSerializer(carriedParams)
