import type { Client } from 'pg'

export async function inTransaction(client: Client, work: () => Promise<void>): Promise<void> {
  await client.query('BEGIN')
  try {
    await work()
    await client.query('COMMIT')
  } catch (error) {
    // If the connection is lost, the first error is the one that says why.
    await client.query('ROLLBACK').catch(() => {})
    throw error
  }
}
