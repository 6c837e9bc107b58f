import { withLock } from '@shared/server/owner'
import { DATABASE_IS_DOWN, execute, query, SAVE_IS_UNCONFIRMED } from '@shared/server/query'
import { newOwner, withTestDatabase } from './database'

withTestDatabase()

const BUGS = [
  [
    'a mistyped field',
    (db) => db.todo.findMany({ where: { titel: 'A' } }),
    /Unknown argument `titel`/,
  ],
  ['a column with no migration', (db) => db.$queryRaw`SELECT colour FROM "Todo"`, /colour/],
  ['too few values', (db) => db.$queryRawUnsafe('SELECT $1::int, $2::int', 1), /supplies 1 param/],
  [
    'a broken constraint',
    (db) => db.product.updateMany({ data: { slug: 'a' } }),
    /Unique constraint/,
  ],
  ['a TypeError', async (db) => db.todos.findMany(), /undefined/],
]

test.each(BUGS)('%s reaches the developer as itself', async (_name, work, message) => {
  for (const run of [() => query(work), () => execute(work), () => withLock(newOwner(), work)]) {
    const error = await run().catch((error) => error)
    expect(error.name).not.toBe('Refusal')
    expect(error.message).toMatch(message)
    expect(console.error).toHaveBeenLastCalledWith(error)
  }
  console.error.mockClear()
})

test('a lost connection fails a read or a transaction, and leaves a lone write unknown', async () => {
  const work = (db) => db.$executeRaw`SELECT pg_terminate_backend(pg_backend_pid())`
  await expect(query(work)).rejects.toThrow(DATABASE_IS_DOWN)
  await expect(withLock(newOwner(), work)).rejects.toThrow(DATABASE_IS_DOWN)
  await expect(execute(work)).rejects.toThrow(SAVE_IS_UNCONFIRMED)
  console.error.mockClear()
})
