import { quantityProblem, type CartItem } from './cart'
import { MAX_PRODUCT_ID } from './catalogue'
import { MAX_COUNT, modifierProblem } from './counter'
import { dueDateProblem } from './due-date'
import { isWholeNumberBetween } from './numbers'
import { isTodoId, MAX_TODOS, titleProblem, type Todo } from './todos'

// Checks for state that comes back from a browser, where anything may have changed it. They are
// plain functions because they run in the page, where zod would be a larger download than Redux.

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function areDistinct(values: unknown[]) {
  return new Set(values).size === values.length
}

export const isProductId = (value: unknown) => isWholeNumberBetween(value, 1, MAX_PRODUCT_ID)

function isProduct(value: unknown) {
  if (!isRecord(value)) return false
  const { id, slug, name, description, priceCents } = value
  const hasItsTexts = [slug, name, description].every((text) => typeof text === 'string')
  return isProductId(id) && hasItsTexts && Number.isInteger(priceCents)
}

export function isStoredCatalogue(value: unknown) {
  return Array.isArray(value) && value.every(isProduct)
}

export function isCartItem(value: unknown): value is CartItem {
  return isRecord(value) && isProductId(value.productId) && !quantityProblem(value.quantity)
}

export function isTodo(value: unknown): value is Todo {
  if (!isRecord(value)) return false
  const { id, title, done, dueDate } = value
  return (
    isTodoId(id) &&
    typeof title === 'string' &&
    !titleProblem(title) &&
    typeof done === 'boolean' &&
    (dueDate === null || (typeof dueDate === 'string' && !dueDateProblem(dueDate)))
  )
}

export function isTodoEdit(id: unknown, changes: unknown) {
  return isRecord(changes) && isTodo({ title: 'Any', done: false, dueDate: null, ...changes, id })
}

export function isStoredCounter(value: unknown) {
  return isRecord(value) && typeof value.count === 'number' && Math.abs(value.count) <= MAX_COUNT
}

export function isStoredModifier(value: unknown) {
  return isRecord(value) && !modifierProblem(value.value)
}

/** The count and the modifier in one object. */
export function isStoredCounterState(value: unknown) {
  return isRecord(value) && isStoredCounter(value) && !modifierProblem(value.modifier)
}

export function isStoredCart(value: unknown) {
  if (!isRecord(value) || !Array.isArray(value.items)) return false
  const items: unknown[] = value.items
  return items.every(isCartItem) && areDistinct(items.map((item) => item.productId))
}

/** The todos as one array. */
export function isStoredTodoList(value: unknown) {
  if (!isRecord(value) || !Array.isArray(value.todos)) return false
  const todos: unknown[] = value.todos
  return todos.length <= MAX_TODOS && todos.every(isTodo) && areDistinct(todos.map(({ id }) => id))
}

/** The todos normalised: `ids` gives the order and `entities` the todos. */
export function isStoredTodos(value: unknown) {
  if (!isRecord(value) || !Array.isArray(value.ids) || !isRecord(value.entities)) return false
  const { ids, entities } = value
  return (
    ids.length <= MAX_TODOS &&
    ids.length === Object.keys(entities).length &&
    areDistinct(ids) &&
    ids.every((id) => isTodo(entities[id]) && entities[id].id === id)
  )
}
