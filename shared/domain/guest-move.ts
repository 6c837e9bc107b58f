import { MAX_QUANTITY } from './cart'
import { initialCounter, type CounterState } from './counter'
import { MAX_TODOS } from './todos'

/** What became of a guest's state at sign-in. */
export type GuestMove = {
  counter: { moved: boolean; left?: CounterState }
  cartUnits: { moved: number; dropped: number }
  todos: { moved: number; left: number }
}

export function isUntouched({ count, modifier }: CounterState) {
  return count === initialCounter.count && modifier === initialCounter.modifier
}

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`

/** For the person who signed in. It is '' if the guest had nothing. */
export function describeMove({ counter, cartUnits, todos }: GuestMove) {
  const merged = [
    counter.moved && 'the counter',
    cartUnits.moved > 0 && counted(cartUnits.moved, 'cart item'),
    todos.moved > 0 && counted(todos.moved, 'todo'),
  ].filter((part) => part !== false)

  return [
    merged.length > 0 && `Merged into your account: ${new Intl.ListFormat('en').format(merged)}.`,
    counter.left &&
      `Your account kept its own counter. The guest’s (count ${counter.left.count}, modifier ${counter.left.modifier}) was not merged, and shows again when you sign out.`,
    cartUnits.dropped > 0 &&
      `Left out of the cart: ${counted(cartUnits.dropped, 'item')} beyond the limit of ${MAX_QUANTITY} for a product.`,
    todos.left > 0 &&
      `Still in the guest’s list: ${counted(todos.left, 'todo')} beyond the limit of ${MAX_TODOS.toLocaleString('en')}.`,
  ]
    .filter(Boolean)
    .join(' ')
}
