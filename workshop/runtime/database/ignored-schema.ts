// Version 1.0.0 ignored `schema=` in DATABASE_URL, so whoever set it then has their rows in `public`.
// A later version claims each schema that it opens.
import { type Client, escapeIdentifier } from 'pg'
import { claimSchema, isUnclaimed, readContents } from './schema-owner'
import { inTransaction } from './transaction'
import { withEjectedOwner, WORKBOOK } from './workbook-owner'

/** The tables of version 1.0.0 that hold visitors' data, each after those that it refers to. */
const TABLES = ['Counter', 'CartItem', 'Todo', 'User', 'Session', 'Account', 'Verification']
const LAST_MIGRATION = '20261220010000_accounts'

async function shouldCopy(client: Client, schema: string) {
  if (schema === 'public' || !(await isUnclaimed(client, 'public'))) return false
  if (withEjectedOwner(await readContents(client, 'public')).owners.length > 0) return false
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

/** Claims a schema the first time that it is opened, and copies in what version 1.0.0 stored in `public`. */
export async function adoptPublicRows(client: Client, schema: string) {
  const hasCopied = await inTransaction(client, schema, async () => {
    if (!(await isUnclaimed(client, schema))) return false
    const copy = await shouldCopy(client, schema)
    if (copy) for (const table of TABLES) await copyRows(client, table)
    await claimSchema(client, schema, WORKBOOK)
    return copy
  })
  if (hasCopied) {
    console.error(
      `Copied your data from the schema "public" into "${schema}". The originals are kept.`,
    )
  }
}
