import { prisma, withLock } from '@shared/server/prisma'
import { DATABASE_IS_DOWN, SAVE_IS_UNCONFIRMED } from '@shared/server/query'
import { newOwner, withTestDatabase } from './database'

withTestDatabase()

const BUGS = [
  [
    'a mistyped field',
    () => prisma.todo.findMany({ where: { titel: 'A' } }),
    /Unknown argument `titel`/,
  ],
  ['a column with no migration', () => prisma.$queryRaw`SELECT colour FROM "Todo"`, /colour/],
  [
    'too few values',
    () => prisma.$queryRawUnsafe('SELECT $1::int, $2::int', 1),
    /supplies 1 param/,
  ],
  [
    'a broken constraint',
    () => prisma.product.updateMany({ data: { slug: 'a' } }),
    /Unique constraint/,
  ],
  ['a TypeError', async () => prisma.todos.findMany(), /undefined/],
]

test.each(BUGS)('%s reaches the developer as itself', async (_name, work, message) => {
  for (const run of [work, () => withLock(newOwner(), work)]) {
    const error = await run().catch((error) => error)
    expect(error.name).not.toBe('Refusal')
    expect(error.message).toMatch(message)
  }
})

test('a lost connection fails a read or a transaction, and leaves a lone write unknown', async () => {
  const work = () => prisma.$executeRaw`SELECT pg_terminate_backend(pg_backend_pid())`
  const read = prisma.$queryRaw`SELECT pg_terminate_backend(pg_backend_pid())`
  await expect(read).rejects.toThrow(DATABASE_IS_DOWN)
  await expect(withLock(newOwner(), work)).rejects.toThrow(DATABASE_IS_DOWN)
  await expect(work()).rejects.toThrow(SAVE_IS_UNCONFIRMED)
  console.error.mockClear()
})
