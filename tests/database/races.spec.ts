// A write of one statement takes no owner's lock. Here another server's comes in the middle of a
// write that reads first.
import { MAX_QUANTITY } from '../../shared/domain/cart'
import { addToCart, getCart } from '../../shared/server/cart'
import { applyOperation } from '../../shared/server/counter'
import { moveGuestInto } from '../../shared/server/move-guest'
import { addTodo, listTodos } from '../../shared/server/todos'
import { expect, migrate, newOwner, test as base } from './support/fixtures'

const test = base.extend({
  /** Starts `write` while `statement` is open, and commits that once the write waits for it. */
  async during({ url, useDatabase, session, sql }, provide) {
    await migrate(url)
    await useDatabase(url)
    await provide(async (statement, write) => {
      const other = await session()
      await other(`BEGIN; ${statement}`)
      const result = write().catch((error) => error)
      const waiting = `SELECT FROM pg_stat_activity
        WHERE datname = current_database() AND wait_event_type = 'Lock'`
      await expect.poll(() => sql(waiting)).toHaveLength(1)
      await other('COMMIT')
      return result
    })
  },
})

test('an operation does not undo a reset', async ({ during }) => {
  const owner = newOwner()
  await applyOperation(owner, 'add', 7)
  const reset = 'UPDATE "Counter" SET count = 0, modifier = 1'
  expect(await during(reset, () => applyOperation(owner, 'add'))).toEqual({ count: 1, modifier: 1 })
})

test('adding a product does not pass the limit that a new quantity reached', async ({ during }) => {
  const owner = newOwner()
  await addToCart(owner, 1)
  const fill = `UPDATE "CartItem" SET quantity = ${MAX_QUANTITY}`
  expect(await during(fill, () => addToCart(owner, 1))).toMatchObject({ kind: 'limit' })
  expect(await getCart(owner)).toEqual([{ productId: 1, quantity: MAX_QUANTITY }])
})

test('signing in does not lose a guest’s edit', async ({ during }) => {
  const [guest, account] = [newOwner(), newOwner()]
  await addTodo(guest, { id: crypto.randomUUID(), title: 'A', done: false, dueDate: null })
  await during('UPDATE "Todo" SET done = true', () => moveGuestInto(account, guest))
  expect(await listTodos(account)).toMatchObject([{ done: true }])

  await addToCart(guest, 1)
  await during('UPDATE "CartItem" SET quantity = 5', () => moveGuestInto(account, guest))
  expect(await getCart(account)).toEqual([{ productId: 1, quantity: 5 }])
})
