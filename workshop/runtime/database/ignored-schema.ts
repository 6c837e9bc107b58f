// Version 1.0.0 ignored `schema=` in DATABASE_URL, so whoever set it then has their rows in `public`.
// A comment on `_prisma_migrations` marks a schema that a later version has opened.
import { type Client, escapeIdentifier } from 'pg'
import { inTransaction } from './transaction'

/** The tables of version 1.0.0 that hold visitors' data, each after those that it refers to. */
const TABLES = ['Counter', 'CartItem', 'Todo', 'User', 'Session', 'Account', 'Verification']
const LAST_MIGRATION = '20261220010000_accounts'

/** Whether the schema has a history that this role owns, and no mark on it. */
async function isUnmarked(client: Client, schema: string) {
  const { rowCount } = await client.query(
    `SELECT FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
     WHERE nspname = $1 AND relname = '_prisma_migrations' AND pg_has_role(relowner, 'USAGE')
       AND obj_description(pg_class.oid, 'pg_class') IS NULL`,
    [schema],
  )
  return rowCount === 1
}

async function shouldCopy(client: Client, schema: string) {
  if (schema === 'public' || !(await isUnmarked(client, 'public'))) return false
  // `public` may belong to another Prisma app, and the new schema may be in use already.
  const isEmpty = TABLES.map((table) => `NOT EXISTS (SELECT FROM "${table}")`).join(' AND ')
  const { rowCount } = await client.query(
    `SELECT FROM public._prisma_migrations WHERE migration_name = $1 AND ${isEmpty}`,
    [LAST_MIGRATION],
  )
  return Boolean(rowCount)
}

async function copyRows(client: Client, table: string) {
  const { fields } = await client.query(`SELECT * FROM public."${table}" LIMIT 0`)
  const columns = fields.map(({ name }) => escapeIdentifier(name)).join()
  await client.query(`INSERT INTO "${table}" (${columns}) SELECT ${columns} FROM public."${table}"`)

  // New lines and todos must come after the copied ones.
  if (!fields.some(({ name }) => name === 'position')) return
  await client.query(
    `SELECT setval(pg_get_serial_sequence('"${table}"', 'position'), max(position)) FROM "${table}"`,
  )
}

/** The first time that a schema is opened, copies in what version 1.0.0 stored in `public`. */
export async function adoptPublicRows(client: Client, schema: string) {
  const hasCopied = await inTransaction(client, schema, async () => {
    if (!(await isUnmarked(client, schema))) return false
    const copy = await shouldCopy(client, schema)
    if (copy) for (const table of TABLES) await copyRows(client, table)
    await client.query(`COMMENT ON TABLE _prisma_migrations IS 'State Workbook'`)
    return copy
  })
  if (hasCopied) {
    console.error(
      `Copied your data from the schema "public" into "${schema}". The originals are kept.`,
    )
  }
}
