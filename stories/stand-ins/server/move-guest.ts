import { MAX_QUANTITY } from '@shared/domain/cart'
import { initialCounter } from '@shared/domain/counter'
import { MAX_TODOS } from '@shared/domain/todos'
import type * as real from '@shared/server/move-guest'
import { database } from './database'

export const moveGuestInto: typeof real.moveGuestInto = (accountOwner, guestOwner) =>
  database.write(accountOwner, (account) => {
    const guest = database.rowsOf(guestOwner)

    const { count, modifier } = guest.counter
    if (count !== initialCounter.count || modifier !== initialCounter.modifier) {
      account.counter = guest.counter
      guest.counter = initialCounter
    }

    for (const item of guest.items.splice(0)) {
      const held = account.items.find(({ productId }) => productId === item.productId)
      if (held) held.quantity = Math.min(held.quantity + item.quantity, MAX_QUANTITY)
      else account.items.push(item)
    }

    account.todos.push(...guest.todos.splice(0, MAX_TODOS - account.todos.length))
  })
