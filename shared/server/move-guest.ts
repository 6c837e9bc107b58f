import { countUnits, MAX_QUANTITY } from '../domain/cart'
import { initialCounter } from '../domain/counter'
import { isUntouched, type GuestMove } from '../domain/guest-move'
import { MAX_TODOS } from '../domain/todos'
import { table } from './database'
import { prisma, withLock } from './prisma'

async function moveCounter(guest: string, account: string) {
  const counterOf = async (ownerId: string) =>
    (await prisma.counter.findUnique({ where: { ownerId }, omit: { ownerId: true } })) ??
    initialCounter

  const guests = await counterOf(guest)
  if (isUntouched(guests)) return { moved: false }
  if (!isUntouched(await counterOf(account))) return { moved: false, left: guests }

  await prisma.counter.deleteMany({ where: { ownerId: account, ...initialCounter } })
  await prisma.counter.update({ where: { ownerId: guest }, data: { ownerId: account } })
  return { moved: true }
}

async function moveCart(guest: string, account: string) {
  const unitsOf = async (ownerId: string) =>
    countUnits(await prisma.cartItem.findMany({ where: { ownerId } }))

  const offered = await unitsOf(guest)
  const held = await unitsOf(account)
  await prisma.$executeRaw`
    INSERT INTO ${table('CartItem')} ("ownerId", "productId", "quantity")
    SELECT ${account}, "productId", "quantity" FROM ${table('CartItem')}
    WHERE "ownerId" = ${guest} ORDER BY "position"
    ON CONFLICT ("ownerId", "productId")
    DO UPDATE SET "quantity" = LEAST("CartItem"."quantity" + EXCLUDED."quantity", ${MAX_QUANTITY})`
  await prisma.cartItem.deleteMany({ where: { ownerId: guest } })

  const moved = (await unitsOf(account)) - held
  return { moved, dropped: offered - moved }
}

async function moveTodos(guest: string, account: string) {
  const held = await prisma.todo.findMany({ where: { ownerId: account }, select: { id: true } })
  const heldIds = new Set(held.map(({ id }) => id))
  const moving = await prisma.todo.findMany({
    where: { ownerId: guest },
    orderBy: { position: 'asc' },
    take: Math.max(MAX_TODOS - held.length, 0),
    omit: { position: true },
  })

  // New rows get new positions, which puts them after the account's own todos.
  await prisma.todo.createMany({
    data: moving.map((todo) => ({
      ...todo,
      ownerId: account,
      id: heldIds.has(todo.id) ? crypto.randomUUID() : todo.id,
    })),
  })
  await prisma.todo.deleteMany({
    where: { ownerId: guest, id: { in: moving.map(({ id }) => id) } },
  })
  return { moved: moving.length, left: await prisma.todo.count({ where: { ownerId: guest } }) }
}

/**
 * Moves a guest's state into an account, in one transaction, and overwrites nothing. The counter
 * moves only if the account's is untouched. Quantities add up, to the limit. Todos are appended.
 * A counter or a todo that cannot move stays with the guest.
 */
export function moveGuestInto(account: string, guest: string) {
  return withLock([guest, account], async (): Promise<GuestMove> => {
    // An edit takes no owner's lock. Made between a row's copy and its removal, it would be lost.
    for (const name of ['CartItem', 'Todo'] as const) {
      await prisma.$executeRaw`SELECT FROM ${table(name)} WHERE "ownerId" = ${guest} FOR UPDATE`
    }
    return {
      counter: await moveCounter(guest, account),
      cartUnits: await moveCart(guest, account),
      todos: await moveTodos(guest, account),
    }
  })
}
