// `prisma migrate deploy`, through pg. Prisma's own needs an engine that is a separate download.
import { createHash, randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { Client, escapeIdentifier } from 'pg'
import { readConnection } from './connection'

const FOLDER = 'prisma/migrations'
const fileOf = (name: string) => path.join(FOLDER, name, 'migration.sql')

// Prisma's own lock and table, so that `prisma migrate` can carry on from here.
const LOCK = 72707369
const CREATE_HISTORY = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id VARCHAR(36) PRIMARY KEY,
  checksum VARCHAR(64) NOT NULL,
  finished_at TIMESTAMPTZ,
  migration_name VARCHAR(255) NOT NULL,
  logs TEXT,
  rolled_back_at TIMESTAMPTZ,
  started_at TIMESTAMPTZ NOT NULL DEFAULT now(),
  applied_steps_count INTEGER NOT NULL DEFAULT 0
)`

async function applyIfNew(client: Client, schema: string, name: string) {
  await client.query(`BEGIN; SELECT pg_advisory_xact_lock(${LOCK})`)
  // CREATE SCHEMA IF NOT EXISTS asks for the right to create one even when it exists.
  const found = await client.query('SELECT FROM pg_namespace WHERE nspname = $1', [schema])
  if (found.rowCount === 0) await client.query(`CREATE SCHEMA ${escapeIdentifier(schema)}`)
  await client.query(`SET LOCAL search_path = ${escapeIdentifier(schema)}; ${CREATE_HISTORY}`)

  const applied = await client.query(
    'SELECT FROM _prisma_migrations WHERE migration_name = $1 AND finished_at IS NOT NULL',
    [name],
  )
  if (applied.rowCount === 0) {
    console.log(`Applying the migration ${name}`)
    const bytes = fs.readFileSync(fileOf(name))
    // TextDecoder drops a byte-order mark.
    await client.query(new TextDecoder().decode(bytes))
    await client.query(
      `INSERT INTO ${escapeIdentifier(schema)}._prisma_migrations
       (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, now(), 1)`,
      [randomUUID(), createHash('sha256').update(bytes).digest('hex'), name],
    )
  }
  await client.query('COMMIT')
}

/** Applies each new migration in a transaction of its own. */
export async function migrate(url: string, stop: AbortSignal): Promise<void> {
  const { connection, schema } = readConnection(url)
  const client = new Client({ ...connection, connectionTimeoutMillis: 10_000 })
  // A lost connection also fails the query that is waiting, which is where it is reported.
  client.on('error', () => {})
  stop.addEventListener('abort', () => client.connection.stream.destroy())

  try {
    await client.connect()
    for (const name of fs.readdirSync(FOLDER).sort()) {
      if (fs.existsSync(fileOf(name))) await applyIfNew(client, schema, name)
    }
  } catch (error) {
    if (stop.aborted) return
    // When a host has several addresses, Node.js reports one error for each.
    const cause: unknown = error instanceof AggregateError ? error.errors[0] : error
    const place = `${client.host}:${client.port}/${client.database}`
    throw new Error(`The database at ${place} could not be migrated. ${cause}`)
  } finally {
    await client.end()
  }
}
