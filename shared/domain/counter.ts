import { isWholeNumberBetween, parseNumber } from './numbers'

export const OPERATIONS = ['add', 'subtract', 'multiply', 'divide'] as const
export const MAX_MODIFIER = 20
export const MAX_COUNT = 1_000_000_000

export type Operation = (typeof OPERATIONS)[number]
export type CounterState = { count: number; modifier: number }

export const initialCounter: CounterState = { count: 0, modifier: 1 }

const arithmetic: Record<Operation, (count: number, modifier: number) => number> = {
  add: (count, modifier) => count + modifier,
  subtract: (count, modifier) => count - modifier,
  multiply: (count, modifier) => count * modifier,
  divide: (count, modifier) => count / modifier,
}

function round(count: number) {
  // Adding zero turns -0 into 0.
  return Number(count.toFixed(6)) + 0
}

function calculate(count: number, operation: Operation, modifier: number) {
  return round(arithmetic[operation](count, modifier))
}

/** Reads text as a count, rounded as a result is. It gives null for anything that cannot be one. */
export function parseCount(text: string) {
  const count = round(parseNumber(text))
  return Math.abs(count) <= MAX_COUNT ? count : null
}

/** Why the operation is refused, or null. */
export function operationProblem(count: number, operation: Operation, modifier: number) {
  if (operation === 'divide' && modifier === 0) return 'You cannot divide by zero.'
  if (Math.abs(calculate(count, operation, modifier)) > MAX_COUNT) {
    return 'That result is too large: the count stays within a billion either way.'
  }
  return null
}

/** The count after an operation. A refused operation leaves it as it was. */
export function nextCount(count: number, operation: Operation, modifier: number) {
  return operationProblem(count, operation, modifier)
    ? count
    : calculate(count, operation, modifier)
}

export function modifierProblem(modifier: unknown) {
  return isWholeNumberBetween(modifier, 0, MAX_MODIFIER)
    ? null
    : `The modifier must be a whole number from 0 to ${MAX_MODIFIER}.`
}
