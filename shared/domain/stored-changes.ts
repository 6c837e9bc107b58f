import { MAX_PRODUCT_ID } from './catalogue'
import type { Change } from './changes'
import { quantityProblem } from './cart'
import { modifierProblem, OPERATIONS } from './counter'
import { isWholeNumberBetween } from './numbers'
import { isStoredCart, isStoredCounterState, isStoredTodoList } from './stored'
import { isTodoId } from './todos'

// Checks for a cache of the API and a queue of changes, as they come back from a browser's storage.

/** A change that waits to be sent. */
export type QueuedChange<Kind = Change> = {
  /** Its name in the queue, and its idempotency key unless it has an `originalKey`. */
  key: string
  /** The key of the failed write that this one repeats. */
  originalKey?: string
  /** Whose data it changes, if the API had said so by then. */
  owner?: string
  feature: string
  change: Kind
}

const OUTCOMES = ['stored', 'not-now', 'rejected', 'blocked', 'owner-gone', 'discarded'] as const
export type Outcome = (typeof OUTCOMES)[number]

export type WriteFailure = { outcome: Outcome; message: string }

/** How a write left the queue. One with no `failure` was stored. */
export type Ending = { key: string; failure?: WriteFailure }

/** A change that failed, in words. It has its `write` if sending that again could succeed. */
export type RefusedChange = { id: string; text: string; write?: QueuedChange }

const fieldsOf = (value: unknown): Record<string, unknown> => Object(value)
const isText = (value: unknown) => typeof value === 'string'
const isKey = (value: unknown) => isText(value) && /^[\w-]+$/.test(value)
const isOwner = (value: unknown) => isText(value) && /^[ -~]+$/.test(value)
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
  const { key, originalKey = key, owner, feature, change } = fieldsOf(value)
  const { type, operation, modifier, productId, quantity, todo, id, changes, done } =
    fieldsOf(change)
  if (!isKey(key) || !isKey(originalKey) || !(owner === undefined || isOwner(owner))) return false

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
  const { id, text, write } = fieldsOf(value)
  return isText(id) && isText(text) && (write === undefined || isQueuedChange(write))
}

export function isEnding(value: unknown): value is Ending {
  const { key, failure } = fieldsOf(value)
  const { outcome, message } = fieldsOf(failure)
  const isFailure = OUTCOMES.some((known) => known === outcome) && isText(message)
  return isKey(key) && (failure === undefined || isFailure)
}
