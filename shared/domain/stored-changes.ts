import { MAX_PRODUCT_ID } from './catalogue'
import type { Change } from './changes'
import { quantityProblem } from './cart'
import { modifierProblem, OPERATIONS } from './counter'
import { isWholeNumberBetween } from './number-range'
import { isStoredCart, isStoredCounterState, isStoredTodoList } from './stored'
import { isTodoId } from './todos'

// Checks for a cache of the API and a queue of changes, as they come back from a browser's storage.

/** A change that waits to be sent. `key` is its idempotency key. */
export type QueuedChange<Kind = Change> = { key: string; feature: string; change: Kind }

/** A change that the server refused, in words. */
export type RefusedChange = { id: string; text: string }

const fieldsOf = (value: unknown): Record<string, unknown> => Object(value)
const isText = (value: unknown) => typeof value === 'string'
const isProductId = (value: unknown) => isWholeNumberBetween(value, 1, MAX_PRODUCT_ID)
const isTodo = (todo: unknown) => isStoredTodoList({ todos: [todo] })

function isProduct(value: unknown) {
  const { id, slug, name, description, priceCents } = fieldsOf(value)
  return isProductId(id) && [slug, name, description].every(isText) && Number.isInteger(priceCents)
}

/** Whether `data` is what the API answers for this resource. */
export function isApiData(resource: unknown, data: unknown) {
  switch (resource) {
    case 'counter':
      return isStoredCounterState(data)
    case 'cart':
      return isStoredCart({ items: data })
    case 'todos':
      return isStoredTodoList({ todos: data })
    case 'products':
      return Array.isArray(data) && data.every(isProduct)
    default:
      return false
  }
}

export function isQueuedChange(value: unknown): value is QueuedChange {
  const { key, feature, change } = fieldsOf(value)
  const { type, operation, modifier, productId, quantity, todo, id, changes, done } =
    fieldsOf(change)
  if (!isText(key) || !/^[\w-]+$/.test(key)) return false

  switch (`${feature}/${type}`) {
    case 'counter/operationApplied':
      return OPERATIONS.some((known) => known === operation)
    case 'counter/modifierChanged':
      return !modifierProblem(modifier)
    case 'cart/productAdded':
    case 'cart/productRemoved':
      return isProductId(productId)
    case 'cart/quantityChanged':
      return isProductId(productId) && !quantityProblem(quantity)
    case 'todos/todoAdded':
      return isTodo(todo)
    case 'todos/todoEdited':
      return (
        changes === fieldsOf(changes) &&
        isTodo({ title: 'Any', done: false, dueDate: null, ...fieldsOf(changes), id })
      )
    case 'todos/todoDeleted':
      return isTodoId(id)
    case 'todos/allMarked':
      return typeof done === 'boolean'
    case 'counter/counterReset':
    case 'cart/cartEmptied':
    case 'todos/completedCleared':
      return true
    default:
      return false
  }
}

export function isRefusedChange(value: unknown): value is RefusedChange {
  const { id, text } = fieldsOf(value)
  return isText(id) && isText(text)
}
