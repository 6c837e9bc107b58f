import { prisma, withLock } from '@shared/server/prisma'
import { newOwner, seedTodos, withTestDatabase } from './database'

withTestDatabase()

const countOf = (ownerId) => prisma.todo.count({ where: { ownerId } })
const empty = async (ownerId) => prisma.todo.deleteMany({ where: { ownerId } })

test.each([undefined, null, ''])('a query whose owner is %p throws', async (ownerId) => {
  const owner = newOwner()
  await seedTodos(owner, 1)
  const id = crypto.randomUUID()

  for (const run of [
    () => prisma.todo.findMany({ where: { ownerId } }),
    () => prisma.todo.findMany({ where: { ownerId: { equals: ownerId } } }),
    () => prisma.todo.count({ where: { AND: [{ done: false }, { ownerId }] } }),
    () => prisma.todo.findUnique({ where: { ownerId_id: { ownerId, id } } }),
    () => prisma.todo.deleteMany({ where: { ownerId, id } }),
    () => prisma.counter.create({ data: { ownerId, count: 0, modifier: 1 } }),
    () => withLock(ownerId, async () => {}),
  ]) {
    await expect(run()).rejects.toThrow('without an owner')
    await expect(withLock(owner, run)).rejects.toThrow('without an owner')
  }
})

test.each([
  ['withLock', withLock],
  ['$transaction', (_owner, work) => prisma.$transaction(work)],
])('inside %s, prisma is the transaction, and only there', async (_name, inTransaction) => {
  const owner = newOwner()
  await seedTodos(owner, 2)
  let emptied, finish
  const isEmptied = new Promise((resolve) => (emptied = resolve))

  const writing = inTransaction(owner, async () => {
    await withLock(owner, () => empty(owner))
    emptied(await countOf(owner))
    await new Promise((resolve) => (finish = resolve))
    throw new Error('Roll back.')
  })
  expect([await isEmptied, await countOf(owner)]).toEqual([0, 2])
  finish()
  await expect(writing).rejects.toThrow('Roll back.')
  expect(await countOf(owner)).toBe(2)

  await inTransaction(owner, () => empty(owner))
  expect(await countOf(owner)).toBe(0)
})

test('$transaction with an array says what it takes, and runs nothing', async () => {
  const ownerId = newOwner()
  await seedTodos(ownerId, 1)
  const writes = [prisma.todo.deleteMany({ where: { ownerId } })]
  expect(() => prisma.$transaction(writes)).toThrow('takes only a function')
  expect(await countOf(ownerId)).toBe(1)
})
