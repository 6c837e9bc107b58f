import { randomBytes } from 'node:crypto'
import { test as base, expect } from '@playwright/test'
import { Client } from 'pg'
import { guestOwner } from '../../../shared/server/owner'
import { setUpSchema } from '../../../workshop/runtime/database/schema'
import { startRelay } from '../../database-relay'
import { startPgBouncer } from './pgbouncer'

export { expect }
export const newOwner = () => guestOwner(crypto.randomUUID())
export const migrate = (url) => setUpSchema(url, 'external')

/** A request's result or its error's message. Timers fire in order, however busy the machine is. */
export function withinTenSeconds(request) {
  const late = new Promise((resolve) => setTimeout(resolve, 10_000, 'still waiting').unref())
  return Promise.race([request.catch((error) => error.message), late])
}

async function connect(url) {
  const client = new Client({ connectionString: url, application_name: 'the test' })
  await client.on('error', () => {}).connect()
  return client
}

async function closePool() {
  await globalThis.workbookDatabase?.prisma.$disconnect()
  delete globalThis.workbookDatabase
}

export const test = base.extend({
  /** Whether `url` leads through PgBouncer. */
  pooled: [false, { option: true }],

  /** Takes what to do when the test ends. The last one given runs first. */
  async defer({}, provide) {
    const steps = []
    await provide((step) => steps.unshift(step))
    for (const step of steps) await step()
  },

  /** A new, empty database. */
  async directUrl({}, provide) {
    const server = process.env.TEST_DATABASE_URL
    if (!server) throw new Error('Run these tests with `npm test -- --only database`.')
    const name = `test_${randomBytes(6).toString('hex')}`
    const client = await connect(server)
    await client.query(`CREATE DATABASE ${name}`).finally(() => client.end())
    await provide(new URL(name, server).href)
  },

  async pgbouncer({ directUrl, defer }, provide) {
    await provide(async (settings, url = directUrl) => {
      const server = await startPgBouncer(url, settings)
      defer(server.stop)
      return server
    })
  },

  url: async ({ pooled, directUrl, pgbouncer }, provide) =>
    provide(pooled ? (await pgbouncer()).url : directUrl),

  async relay({ url, defer }, provide) {
    const relay = await startRelay(url)
    defer(relay.close)
    await provide(relay)
  },

  /** Opens a direct connection, and gives the function that runs SQL on it. */
  async session({ directUrl, defer }, provide) {
    await provide(async () => {
      const client = await connect(directUrl)
      defer(() => client.end())
      return async (text, values) => (await client.query(text, values)).rows
    })
  },

  sql: async ({ session }, provide) => provide(await session()),

  /** Runs a statement that takes a lock, and gives the function that frees it. */
  async hold({ session }, provide) {
    await provide(async (statement) => {
      const sql = await session()
      await sql(`BEGIN; ${statement}`)
      return () => sql('ROLLBACK')
    })
  },

  /** The state of each server connection that is not the test's own. */
  async connections({ sql }, provide) {
    await provide(async () => {
      const rows = await sql(`SELECT state FROM pg_stat_activity WHERE datname = current_database()
        AND backend_type = 'client backend' AND application_name <> 'the test'`)
      return rows.map(({ state }) => state)
    })
  },

  /** Waits until the server runs no statement and holds no transaction for the app. */
  async serverRests({ connections }, provide) {
    const busy = async () => (await connections()).filter((state) => state !== 'idle')
    await provide((timeout = 2000) => expect.poll(busy, { timeout }).toEqual([]))
  },

  /** Points shared/server, in this process, at a URL. */
  async useDatabase({ defer }, provide) {
    await provide(async (url) => {
      await closePool()
      process.env.DATABASE_URL = url
      process.env.DATABASE_POOL_SIZE = ''
      defer(closePool)
    })
  },

  /** The lines that this process logs as errors or warnings. */
  logged: [
    async ({}, provide) => {
      const { error, warn } = console
      const lines = []
      console.error = console.warn = (line) => lines.push(String(line))
      await provide(lines)
      Object.assign(console, { error, warn })
    },
    { auto: true },
  ],
})

/** Declares the same tests twice: straight to PostgreSQL, and through PgBouncer. */
export function onBothRoutes(declare) {
  for (const pooled of [false, true]) {
    test.describe(pooled ? 'through PgBouncer' : 'direct', () => {
      test.use({ pooled })
      declare()
    })
  }
}
