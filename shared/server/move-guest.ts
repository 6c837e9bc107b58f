import { countUnits, MAX_QUANTITY } from '../domain/cart'
import { initialCounter } from '../domain/counter'
import { isUntouched, type GuestMove } from '../domain/guest-move'
import { MAX_TODOS } from '../domain/todos'
import { table, type Transaction } from './database'
import { withLock, type Owner } from './owner'

async function moveCounter(tx: Transaction, guest: Owner, account: Owner) {
  const counterOf = async (ownerId: Owner) =>
    (await tx.counter.findUnique({ where: { ownerId }, omit: { ownerId: true } })) ?? initialCounter

  const guests = await counterOf(guest)
  if (isUntouched(guests)) return { moved: false }
  if (!isUntouched(await counterOf(account))) return { moved: false, left: guests }

  await tx.counter.deleteMany({ where: { ownerId: account, ...initialCounter } })
  await tx.counter.update({ where: { ownerId: guest }, data: { ownerId: account } })
  return { moved: true }
}

async function moveCart(tx: Transaction, guest: Owner, account: Owner) {
  const unitsOf = async (ownerId: Owner) =>
    countUnits(await tx.cartItem.findMany({ where: { ownerId } }))

  const offered = await unitsOf(guest)
  const held = await unitsOf(account)
  await tx.$executeRaw`
    INSERT INTO ${table('CartItem')} ("ownerId", "productId", "quantity")
    SELECT ${account}, "productId", "quantity" FROM ${table('CartItem')}
    WHERE "ownerId" = ${guest} ORDER BY "position"
    ON CONFLICT ("ownerId", "productId")
    DO UPDATE SET "quantity" = LEAST("CartItem"."quantity" + EXCLUDED."quantity", ${MAX_QUANTITY})`
  await tx.cartItem.deleteMany({ where: { ownerId: guest } })

  const moved = (await unitsOf(account)) - held
  return { moved, dropped: offered - moved }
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
  return { moved: moving.length, left: await tx.todo.count({ where: { ownerId: guest } }) }
}

/**
 * Moves a guest's state into an account, in one transaction, and overwrites nothing. The counter
 * moves only if the account's is untouched. Quantities add up, to the limit. Todos are appended.
 * A counter or a todo that cannot move stays with the guest.
 */
export function moveGuestInto(account: Owner, guest: Owner, tx?: Transaction) {
  async function move(tx: Transaction): Promise<GuestMove> {
    // An edit takes no owner's lock. Made between a row's copy and its removal, it would be lost.
    for (const name of ['CartItem', 'Todo'] as const) {
      await tx.$executeRaw`SELECT FROM ${table(name)} WHERE "ownerId" = ${guest} FOR UPDATE`
    }
    return {
      counter: await moveCounter(tx, guest, account),
      cartUnits: await moveCart(tx, guest, account),
      todos: await moveTodos(tx, guest, account),
    }
  }
  return withLock([guest, account], move, tx)
}
