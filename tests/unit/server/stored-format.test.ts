import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import path from 'node:path'
import pg from 'pg'
import { getCart } from '@shared/server/cart'
import { applyOperation, getCounter } from '@shared/server/counter'
import { getPrisma } from '@shared/server/database'
import { withIdempotencyKey } from '@shared/server/idempotency'
import { guestOwner, userOwner } from '@shared/server/owner'
import { pageTodos } from '@shared/server/todo-pages'
import { listTodos } from '@shared/server/todos'
import { readVersion, renewVersion } from '@shared/server/version'
import { applyMigrations, listMigrations } from '../../../workshop/runtime/database/migrations'

const SAMPLE = path.join(__dirname, '..', '..', 'fixtures', 'database.sql')
const SAMPLE_WAS_MADE_AFTER = '20261220010000_accounts'

async function connect(url, work) {
  const client = new pg.Client(url)
  await client.connect()
  await work(client).finally(() => client.end())
}

beforeAll(async () => {
  const name = `sample_${crypto.randomUUID().slice(0, 8)}`
  await connect(process.env.TEST_DATABASE_URL, (client) => client.query(`CREATE DATABASE ${name}`))
  process.env.DATABASE_URL = new URL(`/${name}`, process.env.TEST_DATABASE_URL).href

  await connect(process.env.DATABASE_URL, async (client) => {
    await applyMigrations(
      client,
      listMigrations().filter(({ name }) => name <= SAMPLE_WAS_MADE_AFTER),
    )
    await client.query(readFileSync(SAMPLE, 'utf8'))
    await applyMigrations(client)
  })
})

afterAll(() => getPrisma().$disconnect())

test('a stored guest opens whole after every later migration', async () => {
  const guest = guestOwner('a'.repeat(43))
  expect(await getCounter(guest)).toEqual({ count: 3.5, modifier: 4 })
  expect(await getCart(guest)).toEqual([
    { productId: 9, quantity: 2 },
    { productId: 1, quantity: 99 },
  ])
  expect(await listTodos(guest)).toMatchObject([
    { title: 'Köp mjölk 🥛', done: false, dueDate: '2027-03-01' },
    { title: 'Post the letter', done: true, dueDate: null },
  ])
  expect((await pageTodos(guest, { filter: 'all', search: 'MJÖLK', limit: 5 })).todos).toHaveLength(
    1,
  )
})

test('a stored guest’s write with an idempotency key counts once', async () => {
  const guest = guestOwner('a'.repeat(43))
  async function add() {
    await applyOperation(guest, 'add')
    return { status: 204, location: null, body: '' }
  }
  for (const _attempt of [1, 2])
    await withIdempotencyKey(guest, { key: 'key', fingerprint: 'add' }, add)
  expect(await getCounter(guest)).toEqual({ count: 7.5, modifier: 4 })
})

test('a stored guest has no version until one is made', async () => {
  const guest = guestOwner('a'.repeat(43))
  expect(await readVersion(guest)).toBe('')
  await renewVersion(guest)
  expect(await readVersion(guest)).not.toBe('')
})

test('a stored account keeps its state and its password', async () => {
  const { userId, password: hash } = await getPrisma().account.findFirstOrThrow({
    where: { user: { email: 'sample@example.com' } },
  })
  expect(await getCounter(userOwner(userId))).toEqual({ count: -2, modifier: 1 })

  // Better Auth is an ES module, which Jest does not load.
  const verify = `import('better-auth/crypto').then(({ verifyPassword }) =>
    verifyPassword(${JSON.stringify({ hash, password: 'correct horse battery' })})).then(console.log)`
  expect(execFileSync(process.execPath, ['-e', verify], { encoding: 'utf8' })).toContain('true')
})
