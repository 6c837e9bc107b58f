import { MAX_QUANTITY } from '../domain/cart'
import { initialCounter } from '../domain/counter'
import { MAX_TODOS } from '../domain/todos'
import type { Transaction } from './database'
import { writeAs, type Owner } from './owner'

async function moveCounter(tx: Transaction, guest: Owner, account: Owner) {
  const { count, modifier } =
    (await tx.counter.findUnique({ where: { ownerId: guest } })) ?? initialCounter
  if (count === initialCounter.count && modifier === initialCounter.modifier) return

  await tx.counter.deleteMany({ where: { ownerId: account } })
  await tx.counter.update({ where: { ownerId: guest }, data: { ownerId: account } })
}

async function moveCart(tx: Transaction, guest: Owner, account: Owner) {
  await tx.$executeRaw`
    INSERT INTO "CartItem" ("ownerId", "productId", "quantity")
    SELECT ${account}, "productId", "quantity" FROM "CartItem"
    WHERE "ownerId" = ${guest} ORDER BY "position"
    ON CONFLICT ("ownerId", "productId")
    DO UPDATE SET "quantity" = LEAST("CartItem"."quantity" + EXCLUDED."quantity", ${MAX_QUANTITY})`
  await tx.cartItem.deleteMany({ where: { ownerId: guest } })
}

async function moveTodos(tx: Transaction, guest: Owner, account: Owner) {
  const held = await tx.todo.findMany({ where: { ownerId: account }, select: { id: true } })
  const heldIds = new Set(held.map(({ id }) => id))
  const moving = await tx.todo.findMany({
    where: { ownerId: guest },
    orderBy: { position: 'asc' },
    take: Math.max(MAX_TODOS - held.length, 0),
    omit: { position: true },
  })

  // New rows get new positions, which puts them after the account's own todos.
  await tx.todo.createMany({
    data: moving.map((todo) => ({
      ...todo,
      ownerId: account,
      id: heldIds.has(todo.id) ? crypto.randomUUID() : todo.id,
    })),
  })
  await tx.todo.deleteMany({ where: { ownerId: guest, id: { in: moving.map(({ id }) => id) } } })
}

/**
 * Moves a guest's state into an account, in one transaction. A counter that the guest changed
 * replaces the account's. Quantities add up, to the limit. Todos are appended, and those that do
 * not fit stay with the guest.
 */
export function moveGuestInto(account: Owner, guest: Owner) {
  return writeAs([guest, account], async (tx) => {
    await moveCounter(tx, guest, account)
    await moveCart(tx, guest, account)
    await moveTodos(tx, guest, account)
  })
}
