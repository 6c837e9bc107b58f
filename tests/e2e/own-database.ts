import pg from 'pg'
import { test as base } from '../../workshop/contract/fixtures'
import { openDatabase } from '../../workshop/runtime/database'
import { readSettings } from '../../workshop/system/settings'

/**
 * For a test that changes a table, which would lock out the other workers. Its pages come from a
 * server with a database of its own, and `ownSql` runs there.
 */
export const test = base.extend({
  async databaseUrl({ sql }, provide) {
    const name = `test_${crypto.randomUUID().replaceAll('-', '')}`
    await sql(`CREATE DATABASE ${name}`)
    const databaseUrl = new URL(name, process.env.TEST_DATABASE_URL).href
    await provide((await openDatabase({ ...readSettings(), databaseUrl })).url)
  },

  baseURL: async ({ databaseUrl, startInstance }, provide) =>
    provide((await startInstance({ databaseUrl })).url),

  async ownSql({ databaseUrl }, provide) {
    const pool = new pg.Pool({ connectionString: databaseUrl })
    await provide((text) => pool.query(text))
    await pool.end()
  },
})
