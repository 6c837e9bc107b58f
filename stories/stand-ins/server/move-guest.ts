import { countUnits, MAX_QUANTITY } from '@shared/domain/cart'
import { initialCounter } from '@shared/domain/counter'
import { isUntouched, type GuestMove } from '@shared/domain/guest-move'
import { MAX_TODOS } from '@shared/domain/todos'
import type * as real from '@shared/server/move-guest'
import { database } from './database'

export const moveGuestInto: typeof real.moveGuestInto = (accountOwner, guestOwner) =>
  database.write(accountOwner, (account) => {
    const guest = database.rowsOf(guestOwner)

    const counter: GuestMove['counter'] = { moved: false }
    if (!isUntouched(guest.counter)) {
      if (isUntouched(account.counter)) {
        account.counter = guest.counter
        guest.counter = initialCounter
        counter.moved = true
      } else counter.left = guest.counter
    }

    const [offered, before] = [countUnits(guest.items), countUnits(account.items)]
    for (const item of guest.items.splice(0)) {
      const held = account.items.find(({ productId }) => productId === item.productId)
      if (held) held.quantity = Math.min(held.quantity + item.quantity, MAX_QUANTITY)
      else account.items.push(item)
    }
    const moved = countUnits(account.items) - before

    const todos = guest.todos.splice(0, MAX_TODOS - account.todos.length)
    account.todos.push(...todos)

    return {
      counter,
      cartUnits: { moved, dropped: offered - moved },
      todos: { moved: todos.length, left: guest.todos.length },
    }
  })
