import { randomBytes } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { test as base } from '@playwright/test'
import { Client } from 'pg'
import { openTestDatabase } from '../../../workshop/runtime/database'
import { findData } from '../../../workshop/runtime/database/data-folder'

export async function withClient(url, work) {
  const client = new Client(url).on('error', () => {})
  await client.connect()
  try {
    return await work(client)
  } finally {
    await client.end()
  }
}

export const sql = (url, text, values?) =>
  withClient(url, async (client) => (await client.query(text, values)).rows)

/** Each schema and table of a database, with its comment and rows. */
export const everythingIn = (url) =>
  sql(
    url,
    `SELECT nspname, relname, obj_description(pg_class.oid, 'pg_class'), CASE WHEN relkind = 'r'
       THEN query_to_xml(format('TABLE %I.%I', nspname, relname), true, false, '')::text END AS rows
     FROM pg_namespace LEFT JOIN pg_class ON pg_namespace.oid = relnamespace
     WHERE nspname !~ '^(pg_|information_schema)' AND (nspname <> 'public' OR relname IS NOT NULL)
     ORDER BY 1, 2`,
  )

/** The process id of the embedded server of `home`, or 0. */
export function serverPid(home) {
  try {
    return (
      parseInt(
        fs.readFileSync(path.join(findData(path.join(home, 'database')), 'postmaster.pid'), 'utf8'),
      ) || 0
    )
  } catch {
    return 0
  }
}

/** Adds `createDatabase`, which gives the address of a new, empty database. */
export const withDatabases = (test: typeof base) =>
  test.extend({
    createDatabase: async ({}, use) => {
      const own = process.env.TEST_DATABASE_URL ? undefined : await openTestDatabase()
      const server = own?.url ?? process.env.TEST_DATABASE_URL
      await use(async (options = '') => {
        const name = `test_${randomBytes(6).toString('hex')}`
        await sql(server, `CREATE DATABASE ${name} ${options}`)
        return new URL(name, server).href
      })
      await own?.close()
    },
  })
