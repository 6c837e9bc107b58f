import pg from 'pg'
import { startRelay } from '../../database-relay'

/** The queries, evaluated anew, as `next dev` does after a save. */
function reloadQueries() {
  jest.resetModules()
  return jest.requireActual('@shared/server/products')
}

afterEach(async () => {
  await globalThis.workbookPrisma?.$disconnect()
  delete globalThis.workbookPrisma
})

test('twenty reloads of the server’s code share one pool', async () => {
  const url = new URL(process.env.TEST_DATABASE_URL)
  const name = crypto.randomUUID()
  url.searchParams.set('application_name', name)
  process.env.DATABASE_URL = url.href

  for (let save = 0; save < 20; save++) await reloadQueries().listProducts()

  const client = new pg.Client(process.env.TEST_DATABASE_URL)
  await client.connect()
  const { rowCount } = await client.query(
    'SELECT FROM pg_stat_activity WHERE application_name = $1',
    [name],
  )
  await client.end()
  expect(rowCount).toBe(1)
})

test('a read takes one round trip', async () => {
  const relay = await startRelay()
  process.env.DATABASE_URL = relay.url
  const { listProducts } = reloadQueries()
  await listProducts()

  // No answer comes back, so the server can get the SELECT only if nothing had to be answered first.
  relay.stallAt('BEGIN', 'answers')
  const reading = listProducts()
  await relay.hasSent(/BEGIN READ ONLY.*"Product".*END/s)
  relay.recover()
  expect(await reading).toHaveLength(12)
  relay.close()
})

test('a database that falls silent gets a plain message within ten seconds', async () => {
  const relay = await startRelay()
  process.env.DATABASE_URL = relay.url
  const { listProducts } = reloadQueries()
  await listProducts()

  jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate', 'queueMicrotask'] })
  relay.fallSilent()
  const { applyOperation } = jest.requireActual('@shared/server/counter')
  const requests = [listProducts(), ...[1, 2, 3].map(() => applyOperation('one visitor', 'add'))]
  const answers = requests.map((request) => request.catch((error) => error.message))
  await jest.advanceTimersByTimeAsync(10_000)
  jest.useRealTimers()
  for (const answer of answers)
    expect(await Promise.race([answer, 'still waiting'])).toBe(
      'The database is not answering. Try again in a moment.',
    )

  relay.close()
  console.error.mockClear()
})
