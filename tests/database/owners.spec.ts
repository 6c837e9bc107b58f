import { listMigrations } from '../../workshop/runtime/database/migrations'
import { everythingIn } from '../workshop/support/postgres'
import { expect, migrate, test } from './support/fixtures'

const HISTORY = `CREATE TABLE _prisma_migrations (id varchar(36) PRIMARY KEY, checksum varchar(64),
  finished_at timestamptz, migration_name varchar(255), logs text, rolled_back_at timestamptz,
  started_at timestamptz DEFAULT now(), applied_steps_count int DEFAULT 0);`
const applied = (
  name,
) => `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at)
  VALUES (gen_random_uuid(), 'other', '${name}', now());`

const FOREIGN = {
  'other tables': ['CREATE TABLE invoices ()', 'invoices'],
  'only a view': ['CREATE VIEW totals AS SELECT 1', 'totals'],
  'a table with one of our names': ['CREATE TABLE "User" ()', 'User'],
  'other tables and an empty history': [`${HISTORY} CREATE TABLE invoices ()`, 'invoices'],
  'another history': [HISTORY + applied('0_init'), '0_init'],
  'another migration under our name': [HISTORY + applied(listMigrations()[0].name), 'migrations'],
}

for (const [name, [setUp, named]] of Object.entries(FOREIGN)) {
  test(`a schema with ${name} is refused untouched`, async ({ url, sql }) => {
    await sql(`${setUp}; CREATE SCHEMA shop; SET search_path = shop; ${setUp}`)
    const before = await everythingIn(url)
    const { host, pathname, password } = new URL(url)

    for (const search of ['', '?schema=shop']) {
      const error = await migrate(url + search).catch((error) => error)
      expect(error?.message).toMatch(
        new RegExp(`${host}${pathname}.*${named}.*Nothing was changed`),
      )
      expect(error.message).not.toContain(password)
    }
    expect(await everythingIn(url)).toEqual(before)
  })
}

const USABLE = {
  'the views of an extension': ['CREATE EXTENSION pg_buffercache', ''],
  'the empty history of an interrupted first start': [HISTORY, ''],
  'other tables in another schema': ['CREATE TABLE invoices ()', '?schema=lessons'],
}

for (const [name, [setUp, search]] of Object.entries(USABLE)) {
  test(`a database with ${name} is set up`, async ({ url, sql }) => {
    await sql(setUp)
    await migrate(url + search)
    expect(await sql(`SELECT FROM ${search ? 'lessons' : 'public'}."Product"`)).toHaveLength(12)
  })
}

test('our schema opens with the tables and migrations that its user added, claimed or not', async ({
  url,
  sql,
}) => {
  await migrate(url)
  await sql(`CREATE TABLE notes (); ${applied('20200101000000_notes')}`)
  const before = await everythingIn(url)

  await migrate(url)
  await sql('COMMENT ON TABLE _prisma_migrations IS NULL')
  await migrate(url)
  expect(await everythingIn(url)).toEqual(before)
})

test('another project’s schema is shared only by the SQL that the refusal gives', async ({
  url,
  sql,
}) => {
  await migrate(url)
  await sql(`COMMENT ON TABLE _prisma_migrations IS 'shop'`)
  const { message } = await migrate(url).catch((error) => error)
  expect(message).toContain('belongs to shop')

  await sql(/COMMENT ON .*'/.exec(message)[0])
  await migrate(url)
})

test('a new schema copies no rows from an ejected project in public', async ({ url, sql }) => {
  await migrate(url)
  await sql(`COMMENT ON TABLE _prisma_migrations IS NULL; ${applied('1_sample_products')}
    INSERT INTO "Counter" VALUES ('shop:guest:a', 7, 1)`)
  await migrate(`${url}?schema=lessons`)
  expect(await sql('SELECT FROM lessons."Counter"')).toEqual([])
})
