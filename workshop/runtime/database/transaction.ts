import { type Client, escapeIdentifier } from 'pg'

/** How long a migration or the seed waits for a table that another program has locked. */
export const LOCK_TIMEOUT_S = 10
/** How long one of their statements may run. */
export const STATEMENT_TIMEOUT_S = 600

/** Each setting is SET LOCAL, because a pooler lends each transaction a different session. */
export async function inTransaction<T>(client: Client, schema: string, work: () => Promise<T>) {
  try {
    await client.query(`
      BEGIN;
      SET LOCAL search_path = ${escapeIdentifier(schema)};
      SET LOCAL lock_timeout = '${LOCK_TIMEOUT_S}s';
      SET LOCAL statement_timeout = '${STATEMENT_TIMEOUT_S}s';
      SET LOCAL idle_in_transaction_session_timeout = '${LOCK_TIMEOUT_S}s'`)
    const result = await work()
    await client.query('COMMIT')
    return result
  } catch (error) {
    // If the connection is lost, the first error is the one that says why.
    await client.query('ROLLBACK').catch(() => {})
    throw error
  }
}
