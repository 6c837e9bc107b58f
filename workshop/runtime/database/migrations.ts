// `prisma migrate deploy`, through pg. Prisma's own needs an engine that is a separate download.
import { randomUUID } from 'node:crypto'
import { type Client, DatabaseError, escapeIdentifier, escapeLiteral } from 'pg'
import { errorCode, errorMessage, UserError } from '../../system/errors'
import {
  listMigrations,
  matchesChecksum,
  type Migration,
  splitTransactions,
} from './migration-files'
import { inTransaction, LOCK_TIMEOUT_S, STATEMENT_TIMEOUT_S } from './transaction'

export { listMigrations }

const CANNOT_RUN_IN_TRANSACTION = '25001'
const LOCK_TIMED_OUT = '55P03'

// Prisma's own table, so that `prisma migrate dev` can carry on from here.
export const historyIn = (schema: string) => `${escapeIdentifier(schema)}._prisma_migrations`
const HISTORY_COLUMNS = `
  "id" VARCHAR(36) PRIMARY KEY NOT NULL,
  "checksum" VARCHAR(64) NOT NULL,
  "finished_at" TIMESTAMPTZ,
  "migration_name" VARCHAR(255) NOT NULL,
  "logs" TEXT,
  "rolled_back_at" TIMESTAMPTZ,
  "started_at" TIMESTAMPTZ NOT NULL DEFAULT now(),
  "applied_steps_count" INTEGER NOT NULL DEFAULT 0`

const howToResolve = (name: string, schema: string) =>
  `Undo what it applied and fix the file. Then run \`npx prisma migrate resolve --rolled-back ${name}\`, or this SQL:\n  UPDATE ${historyIn(schema)} SET rolled_back_at = now() WHERE migration_name = ${escapeLiteral(name)}`

function runScript(client: Client, text: string) {
  // pg reads `query_timeout` here, though its types leave it out.
  const script = { text, query_timeout: (STATEMENT_TIMEOUT_S + 5) * 1000 }
  return client.query(script)
}

/** For a statement such as CREATE INDEX CONCURRENTLY, whose settings can only be the session's. */
async function setUpSession(client: Client, schema: string, name: string) {
  // A pooler gives its client a process id that is not the server's.
  const { rows } = await client.query<{ pid: number }>('SELECT pg_backend_pid() AS pid')
  if (!('processID' in client) || client.processID !== rows[0]?.pid) {
    throw new UserError(
      `The migration ${name} cannot run inside a transaction, so it cannot run through a pooler. Start once with DATABASE_URL set to PostgreSQL itself.`,
    )
  }
  await client.query(`
    SET search_path = ${escapeIdentifier(schema)};
    SET statement_timeout = '${STATEMENT_TIMEOUT_S}s'`)
}

/**
 * A file runs as one transaction, unless it has COMMITs of its own. Those take effect, as under
 * Prisma, so a failure after one leaves the migration recorded as unfinished.
 */
async function apply(client: Client, schema: string, { name, sql, checksum }: Migration) {
  const id = randomUUID()
  const record = (isFinished: boolean) =>
    client.query(
      `INSERT INTO ${historyIn(schema)} (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, CASE WHEN $4 THEN clock_timestamp() END, $4::int)
       ON CONFLICT (id) DO UPDATE
       SET finished_at = EXCLUDED.finished_at, applied_steps_count = EXCLUDED.applied_steps_count`,
      [id, checksum, name, isFinished],
    )

  const parts = splitTransactions(sql)
  const notice = setTimeout(() => console.error(`Still applying the migration ${name}…`), 5000)
  let isPartlyApplied = false
  try {
    for (const [index, part] of parts.entries()) {
      const isLast = index === parts.length - 1
      await inTransaction(client, schema, async () => {
        await runScript(client, part)
        await record(isLast)
      }).catch(async (error: unknown) => {
        if (errorCode(error) !== CANNOT_RUN_IN_TRANSACTION) throw error
        await setUpSession(client, schema, name)
        await record(false)
        isPartlyApplied = true
        await runScript(client, part)
        await record(isLast)
      })
      isPartlyApplied = true
    }
  } catch (error) {
    // These two classes of code mean a lost connection, which is no fault of the file.
    if (!(error instanceof DatabaseError) || /^(08|57P)/.test(error.code ?? '')) throw error
    const cause =
      error.code === LOCK_TIMED_OUT
        ? `another program kept a table locked for ${LOCK_TIMEOUT_S} seconds`
        : errorMessage(error)
    if (!isPartlyApplied) {
      const advice =
        error.code === LOCK_TIMED_OUT
          ? 'Try again when it has finished.'
          : 'Fix the file, and try again.'
      throw new UserError(`The migration ${name} failed and was undone: ${cause}. ${advice}`)
    }
    await client.query(`UPDATE ${historyIn(schema)} SET logs = $1 WHERE id = $2`, [cause, id])
    throw new UserError(
      `The migration ${name} failed, and is partly applied: ${cause}. ${howToResolve(name, schema)}`,
    )
  } finally {
    clearTimeout(notice)
  }
}

function readHistory(client: Client, schema: string) {
  return inTransaction(client, schema, async () => {
    // CREATE SCHEMA IF NOT EXISTS asks for the right to create one even when it exists.
    const found = await client.query('SELECT FROM pg_namespace WHERE nspname = $1', [schema])
    if (found.rowCount === 0) await client.query(`CREATE SCHEMA ${escapeIdentifier(schema)}`)
    await client.query(`CREATE TABLE IF NOT EXISTS ${historyIn(schema)} (${HISTORY_COLUMNS})`)

    const { rows } = await client.query<{ name: string; checksum: string; finished: boolean }>(
      `SELECT migration_name AS name, checksum, finished_at IS NOT NULL AS finished
       FROM ${historyIn(schema)} WHERE rolled_back_at IS NULL`,
    )
    return rows
  })
}

/** Returns the names of those that were new. */
export async function applyMigrations(
  client: Client,
  migrations = listMigrations(),
  schema = 'public',
) {
  const history = await readHistory(client, schema)
  const unfinished = history.find(({ finished }) => !finished)
  if (unfinished) {
    throw new UserError(
      `The migration ${unfinished.name} was left unfinished. ${howToResolve(unfinished.name, schema)}`,
    )
  }

  const applied: string[] = []
  for (const migration of migrations) {
    const record = history.find(({ name }) => name === migration.name)
    if (!record) {
      await apply(client, schema, migration)
      applied.push(migration.name)
    } else if (!matchesChecksum(migration, record.checksum)) {
      console.error(
        `The migration ${migration.name} was edited after it was applied, and is not run again. Put the change in a new migration.`,
      )
    }
  }
  return applied
}
