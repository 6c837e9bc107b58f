import { Refusal } from '@shared/domain/refusal'
import * as cart from '@shared/server/cart'
import * as counter from '@shared/server/counter'
import { moveGuestInto } from '@shared/server/move-guest'
import { withLock } from '@shared/server/prisma'
import * as todos from '@shared/server/todos'
import { readVersion } from '@shared/server/version'
import { newOwner, newTodo, withTestDatabase } from './database'

withTestDatabase()

test('every kind of change gives another version', async () => {
  const owner = newOwner()
  const [milk, bread] = [newTodo(), newTodo()]
  const changes = [
    () => counter.applyOperation(owner, 'add'),
    () => counter.setModifier(owner, 2),
    () => cart.addToCart(owner, 1),
    () => cart.setQuantity(owner, 1, 5),
    () => cart.emptyCart(owner),
    () => todos.addTodo(owner, milk),
    () => todos.addTodo(owner, bread),
    () => todos.markAllTodos(owner, true),
    // One transaction wrote both rows, so only their number changes.
    () => todos.deleteTodo(owner, milk.id),
    () => todos.editTodo(owner, bread.id, { title: 'Rye' }),
  ]
  for (const change of changes) {
    const before = await readVersion(owner)
    await change()
    expect(await readVersion(owner)).not.toBe(before)
  }
})

test('writes in one transaction are undone together, for one owner and for two', async () => {
  const [guest, account] = [newOwner(), newOwner()]
  await counter.applyOperation(guest, 'add')
  const before = await readVersion(guest)

  for (const [owners, write] of [
    [[guest], () => counter.applyOperation(guest, 'add')],
    [[account, guest], () => moveGuestInto(account, guest)],
    [[guest, account], () => moveGuestInto(account, guest)],
  ]) {
    const writing = withLock(owners, async () => {
      await write()
      throw new Refusal('invalid', 'Refused afterwards.')
    })
    await expect(writing).rejects.toThrow('Refused afterwards.')
    expect(await readVersion(guest)).toBe(before)
  }
})
