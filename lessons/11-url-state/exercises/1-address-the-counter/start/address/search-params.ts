// From 'nuqs/server', so that Server Components can import this file too.
import { createParser, createSerializer } from 'nuqs/server'
import { parseFilter } from '@shared/domain/todos'
import { parseAsCart } from '../features/cart/cart-parser'

// TODO 1. Write and export the parsers of `count` and `modifier`. `parseCount` and `modifierProblem`
// from '@shared/domain/counter', and `parseWholeNumber` from '@shared/domain/numbers', know the rules.

export const cartParam = parseAsCart.withDefault([])

// A change replaces the current step in history. Only the filter adds a step, for Back to undo.
export const filterParam = createParser({ parse: parseFilter, serialize: String })
  .withDefault('all')
  .withOptions({ history: 'push', clearOnDefault: false })

/** What goes with the visitor from page to page. The filter belongs to one page, and stays there. */
// TODO 2. Add the counter's two keys.
export const carriedParams = { cart: cartParam }

export const serializeCarried = createSerializer(carriedParams)
