import { setTimeout as delay } from 'node:timers/promises'
import type { Client } from 'pg'
import { UserError } from '../../system/errors'
import { STATEMENT_TIMEOUT_S } from './transaction'

// The advisory lock that `prisma migrate` takes, so the two also wait for each other.
const MIGRATION_LOCK = 72707369
const WAIT_S = 20

/** It asks without waiting, so that those who wait hold none of a pooler's connections. */
async function tryLock(client: Client): Promise<boolean> {
  await client.query(
    `BEGIN; SET LOCAL idle_in_transaction_session_timeout = '${STATEMENT_TIMEOUT_S}s'`,
  )
  // With no values pg leaves no portal open, whose snapshot CREATE INDEX CONCURRENTLY would await.
  const { rowCount } = await client.query(
    `SELECT WHERE pg_try_advisory_xact_lock(${MIGRATION_LOCK})`,
  )
  if (rowCount === 0) await client.query('ROLLBACK')
  return rowCount === 1
}

async function timedOut(client: Client) {
  const { rows } = await client.query<{ pid: number }>(
    `SELECT pid FROM pg_locks JOIN pg_database ON oid = database
     WHERE locktype = 'advisory' AND objid = $1 AND granted AND datname = current_database()`,
    [MIGRATION_LOCK],
  )
  const advice = rows[0]
    ? ` If nothing is migrating, end its connection with: SELECT pg_terminate_backend(${rows[0].pid})`
    : ''
  return new UserError(
    `Another program has held the database's migration lock for ${WAIT_S} seconds. Try again when it has finished.${advice}`,
  )
}

/**
 * Holds the lock in a transaction on `client`, which must do nothing else. A session's lock would
 * stay behind in a pooler, and one in the work's own transaction would end at its first COMMIT.
 */
export async function withMigrationLock(client: Client, work: () => Promise<void>) {
  const giveUpAt = performance.now() + WAIT_S * 1000
  const notice = setTimeout(
    () => console.error('Waiting for another program that is migrating the database…'),
    2000,
  )
  try {
    while (!(await tryLock(client))) {
      if (performance.now() > giveUpAt) throw await timedOut(client)
      await delay(100)
    }
  } finally {
    clearTimeout(notice)
  }

  // After a failure the caller closes the connection, which frees the lock too.
  await work()
  await client.query('ROLLBACK')
}
