import pg from 'pg'

/** The queries, evaluated anew, as `next dev` does after a save. */
function reloadQueries() {
  jest.resetModules()
  return jest.requireActual('@shared/server/products')
}

afterEach(async () => {
  await globalThis.workbookDatabase?.prisma.$disconnect()
  delete globalThis.workbookDatabase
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
