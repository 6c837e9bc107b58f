import { escapeIdentifier, Pool, type PoolClient } from 'pg'
import { readDatabaseUrl } from '@shared/server/database-url'
import type { Contents } from '../protocol'

export type Session = { userId: string; email: string; expiresAt: string }

const TIMEOUT_MS = 2000

/** Every table that has an owner, so one that a learner adds is shown too. */
const OWNED_TABLES = `
  SELECT table_name AS name, bool_or(column_name = 'position') AS "isOrdered"
  FROM information_schema.columns WHERE table_schema = current_schema()
  GROUP BY table_name HAVING bool_or(column_name = 'ownerId') ORDER BY table_name`

const SESSION = `
  SELECT "userId", email, "expiresAt"::text FROM "Session" JOIN "User" ON "User".id = "userId"
  WHERE token = $1 AND "expiresAt" > now() AT TIME ZONE 'UTC'`

/** Reads the database on a connection of its own, which the timeline does not see. */
export function openRows(databaseUrl: string) {
  const { connection, schema } = readDatabaseUrl(databaseUrl)
  const timeouts = { connectionTimeoutMillis: TIMEOUT_MS, query_timeout: 2 * TIMEOUT_MS }
  const pool = new Pool({ ...connection, ...timeouts, max: 2 })
  // A connection that is lost fails the next read, and that failure is shown.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}))

  async function read<Result>(work: (client: PoolClient) => Promise<Result>) {
    const client = await pool.connect()
    try {
      const searchPath = schema ? `; SET LOCAL search_path = ${escapeIdentifier(schema)}` : ''
      await client.query(
        `BEGIN READ ONLY; SET LOCAL statement_timeout = ${TIMEOUT_MS}${searchPath}`,
      )
      const result = await work(client)
      await client.query('END')
      client.release()
      return result
    } catch (error) {
      client.release(true)
      throw error
    }
  }

  return {
    close: () => pool.end(),

    session: (token: string) =>
      read(async (client) => (await client.query<Session>(SESSION, [token])).rows[0]),

    /** Each table's rows of these owners, without the `ownerId` that they all have. */
    ownedBy: (owners: string[]) =>
      read(async (client) => {
        const found = await client.query<{ name: string; isOrdered: boolean }>(OWNED_TABLES)
        const tables = new Map<string, Contents[]>()
        for (const { name, isOrdered } of found.rows) {
          const { rows } = await client.query<{ row: Contents }>(
            `SELECT to_json(t) AS row FROM ${escapeIdentifier(name)} t WHERE "ownerId" = ANY($1)
             ${isOrdered ? 'ORDER BY position' : ''}`,
            [owners],
          )
          for (const { row } of rows) delete row.ownerId
          tables.set(
            name,
            rows.map(({ row }) => row),
          )
        }
        return tables
      }),
  }
}
