import fs from 'node:fs'
import path from 'node:path'
import { Client } from 'pg'
import { applyMigrations, listMigrations } from '../../workshop/runtime/database/migrations'
import { expect, migrate, onBothRoutes, test as base } from './support/fixtures'

const HISTORY = `SELECT finished_at IS NOT NULL AS finished, logs FROM lessons._prisma_migrations
  WHERE rolled_back_at IS NULL`
const FINISHED = [{ finished: true, logs: null }]
const TABLES = `SELECT schemaname || '.' || tablename AS name FROM pg_tables
  WHERE tablename IN ('a', 'b') ORDER BY 1`
const BOTH_TABLES = [{ name: 'lessons.a' }, { name: 'lessons.b' }]

const test = base.extend({
  /** Saves the one migration of a project, and migrates the schema "lessons". */
  async applyFile({ url }, provide, testInfo) {
    const folder = testInfo.outputPath('migrations')
    fs.mkdirSync(path.join(folder, 'mine'), { recursive: true })
    await provide(async (content) => {
      fs.writeFileSync(path.join(folder, 'mine', 'migration.sql'), content)
      const client = await new Client(url).connect()
      await applyMigrations(client, listMigrations(folder), 'lessons').finally(() => client.end())
    })
  },
})

test('a start says that it waits for the migration lock, and gives up with the holder’s id', async ({
  url,
  sql,
  logged,
}) => {
  const [{ pid }] = await sql('SELECT pg_advisory_lock(72707369), pg_backend_pid() AS pid')
  await expect(migrate(url)).rejects.toThrow(`pg_terminate_backend(${pid})`)
  expect(logged).toEqual(['Waiting for another program that is migrating the database…'])
})

test('a start gives up on a network that falls silent', async ({ relay }) => {
  relay.stallAt('CREATE TABLE', 'requests', 'answers')
  await expect(migrate(relay.url)).rejects.toThrow('cannot be used: it stopped answering')
})

test('a migration gives up on a locked table', async ({ applyFile, sql, hold }) => {
  await sql('CREATE TABLE public.a ()')
  await hold('LOCK TABLE a')
  await expect(applyFile('ALTER TABLE public.a ADD id int')).rejects.toThrow(
    'was undone: another program kept a table locked for 10 seconds',
  )
})

onBothRoutes(() => {
  test('starts at the same time migrate and seed once, and leave no lock', async ({ url, sql }) => {
    await Promise.all([migrate(url), migrate(url), migrate(url)])
    expect(await sql('SELECT FROM "Product"')).toHaveLength(12)
    expect(await sql('SELECT FROM _prisma_migrations')).toHaveLength(listMigrations().length)
    expect(await sql('SELECT pg_try_advisory_lock(72707369) AS free')).toEqual([{ free: true }])
  })

  test('a file’s own COMMIT takes effect', async ({ applyFile, sql }) => {
    // A new value of an enum cannot be used until it is committed.
    await applyFile(`
      BEGIN ISOLATION LEVEL SERIALIZABLE; CREATE TYPE size AS ENUM ('S'); CREATE TABLE a (); COMMIT;
      begin; ALTER TYPE size ADD VALUE 'M'; commit work; -- done
      BEGIN; DROP TABLE a; ROLLBACK;
      CREATE TABLE b (size size DEFAULT 'M')`)
    expect(await sql(TABLES)).toEqual(BOTH_TABLES)
    expect(await sql(HISTORY)).toEqual(FINISHED)
  })

  test('a failure after a file’s own COMMIT is recorded, and stops every start until it is resolved', async ({
    applyFile,
    sql,
  }) => {
    const file = (last) => `BEGIN; CREATE TABLE a (); COMMIT; CREATE TABLE b (); SELECT ${last};`
    const { message } = await applyFile(file('1 / 0')).catch((error) => error)
    expect(message).toContain('mine failed, and is partly applied: division by zero')
    expect(await sql(TABLES)).toEqual([{ name: 'lessons.a' }])
    expect(await sql(HISTORY)).toEqual([{ finished: false, logs: 'division by zero' }])
    await expect(applyFile(file('1'))).rejects.toThrow('mine was left unfinished')

    await sql('DROP TABLE lessons.a')
    await sql(message.split('\n').at(-1))
    await applyFile(file('1'))
    expect(await sql(HISTORY)).toEqual(FINISHED)
  })

  test('a statement that allows no transaction runs on a direct connection only', async ({
    applyFile,
    sql,
    pooled,
  }) => {
    await sql('CREATE SCHEMA lessons; CREATE TABLE lessons.a (id int)')
    const applying = applyFile('CREATE INDEX CONCURRENTLY by_id ON a (id);')
    await (pooled ? expect(applying).rejects.toThrow('cannot run through a pooler') : applying)
    expect(await sql(HISTORY)).toEqual(pooled ? [] : FINISHED)
    expect(await sql(`SELECT FROM pg_indexes WHERE indexname = 'by_id'`)).toHaveLength(
      pooled ? 0 : 1,
    )
  })
})

test('COMMIT and END in a comment, a string or a function end nothing', async ({
  applyFile,
  sql,
}) => {
  const file = `
    BEGIN;
    CREATE TABLE a (text text DEFAULT '; COMMIT;', "; END;" text DEFAULT E'\\'; COMMIT;'); -- ; COMMIT;
    /* /* ; COMMIT; */ ; COMMIT; it's */
    DO $body$ BEGIN PERFORM $$;$$; END; $body$;
    CREATE FUNCTION one() RETURNS int BEGIN ATOMIC SELECT CASE WHEN true THEN 1 END; END;
    CREATE TABLE b (); SELECT 1 / 0;
    COMMIT;`
  await expect(applyFile(file)).rejects.toThrow('failed and was undone: division by zero')
  expect([await sql(TABLES), await sql(HISTORY)]).toEqual([[], []])

  await applyFile(file.replace('1 / 0', '1'))
  expect([await sql(TABLES), await sql(HISTORY)]).toEqual([BOTH_TABLES, FINISHED])
})

const CLEAN = 'CREATE TABLE a ();\nCREATE TABLE b ();\n'
const FORMS = {
  LF: CLEAN,
  CRLF: CLEAN.replaceAll('\n', '\r\n'),
  'LF and a byte-order mark': `\uFEFF${CLEAN}`,
  'CRLF and a byte-order mark': `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`,
}
for (const [name, first] of Object.entries(FORMS)) {
  test(`a file applied with ${name} is the same file in each other form`, async ({
    applyFile,
    sql,
    logged,
  }) => {
    for (const content of [first, ...Object.values(FORMS)]) await applyFile(content)
    expect([await sql(TABLES), logged]).toEqual([BOTH_TABLES, []])

    await applyFile(`${first}DROP TABLE b;`)
    expect(logged).toEqual([expect.stringContaining('was edited after it was applied')])
  })
}
