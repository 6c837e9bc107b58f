import { openDatabase } from '../../workshop/runtime/database'
import { applyMigrations, listMigrations } from '../../workshop/runtime/database/migrations'
import { expect, test as base } from './support/fixtures'
import { sql, withClient, withDatabases } from './support/postgres'
import { describeDatabase, describeSchema, fillEveryTable } from './support/schema'

const test = withDatabases(base)
const open = (databaseUrl) => openDatabase({ databaseUrl, home: '', port: 0 })
const slugs = async (url) => (await sql(url, 'SELECT slug FROM "Product"')).map(({ slug }) => slug)

test('the migrations give exactly the tables of schema.prisma', async ({ createDatabase }) => {
  const { url } = await open(await createDatabase())
  expect(await describeDatabase(url)).toEqual(await describeSchema())
})

test('each migration applies to a database that holds data, and keeps it', async ({
  createDatabase,
}) => {
  const url = await createDatabase()
  const migrations = listMigrations()

  for (let count = 1; count <= migrations.length; count++) {
    const rows = await fillEveryTable(url)
    await withClient(url, (client) => applyMigrations(client, migrations.slice(0, count)))
    for (const [table, before] of Object.entries(rows)) {
      expect(await sql(url, `SELECT * FROM "${table}"`), table).toMatchObject(before)
    }
  }
  expect(Object.keys(await fillEveryTable(url))).toContain('Todo')
})

test('commands that start at once migrate and seed once', async ({ createDatabase }) => {
  const url = await createDatabase()
  await Promise.all([open(url), open(url), open(url)])

  expect(await slugs(url)).toHaveLength(12)
  const history =
    'SELECT migration_name AS name, checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL ORDER BY 1'
  expect(await sql(url, history)).toEqual(
    listMigrations().map(({ name, checksum }) => ({ name, checksum })),
  )
})

test("the seed never undoes a learner's edits", async ({ createDatabase }) => {
  const { url } = await open(await createDatabase())
  await sql(url, 'DELETE FROM "Product"')
  await open(url)
  expect(await slugs(url)).toEqual([])

  const insert = `INSERT INTO "Product" (slug, name, description, "priceCents") VALUES ('mine', '', '', 1) RETURNING id`
  expect(await sql(url, insert)).toEqual([{ id: 13 }])
  await open(url)
  expect(await slugs(url)).toEqual(['mine'])
})

test('a migration that fails leaves nothing behind', async ({ createDatabase }) => {
  const url = await createDatabase()
  const faulty = { name: 'faulty', checksum: '', sql: 'CREATE TABLE half (id int); SELECT 1 / 0' }

  await expect(withClient(url, (client) => applyMigrations(client, [faulty]))).rejects.toThrow(
    /faulty failed.*division by zero/,
  )
  expect(
    await sql(url, `SELECT to_regclass('half') AS half, count(*)::int FROM _prisma_migrations`),
  ).toEqual([{ half: null, count: 0 }])
})

test('a wrong DATABASE_URL gets a plain message without the password', async ({
  createDatabase,
}) => {
  const url = await createDatabase(`TEMPLATE template0 ENCODING 'LATIN1' LOCALE_PROVIDER libc`)
  const changed = (parts) => Object.assign(new URL(url), parts)
  const causes = [
    [changed({ password: 'hunter2' }), 'password is wrong'],
    [changed({ pathname: '/absent' }), 'does not exist'],
    [changed({}), 'its encoding is LATIN1'],
  ]

  for (const [wrong, cause] of causes) {
    const error = await open(wrong.href).catch((error) => error)
    expect(error).toMatchObject({ name: 'UserError', message: expect.stringContaining(cause) })
    expect(error.message).toContain('DATABASE_URL')
    expect(error.message).not.toContain(wrong.password)
  }
})
