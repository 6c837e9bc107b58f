import 'server-only'
import { once, type EventEmitter } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { Client } from 'pg'
import { readDatabaseUrl } from '@shared/server/database-url'
import { notify } from './notify'

/** The event that wakes every subscriber. Any other event is a notification's payload. */
export const EVERYONE = Symbol.for('everyone')

const SETTING = process.env.DIRECT_DATABASE_URL?.trim() ? 'DIRECT_DATABASE_URL' : 'DATABASE_URL'
const TIMEOUT_MS = 5000
const TEST_EVERY_MS = 30_000
const RETRY_MS = 1000

const NOTHING_ARRIVED =
  'a test notification did not arrive. LISTEN cannot work through a transaction pooler such as PgBouncer. If you use one, set DIRECT_DATABASE_URL to an address of the same database with no pooler in between.'

/** Finds a connection that is open but hears nothing: a pooler's, or one that the network lost. */
async function testHearing(changes: EventEmitter) {
  const token = crypto.randomUUID()
  const heard = once(changes, token)
  try {
    // Sent from the pool. A pooler does pass on what a connection sends to itself.
    await notify(token)
    if (!(await Promise.race([heard, sleep(TIMEOUT_MS)]))) throw new Error(NOTHING_ARRIVED)
  } finally {
    // If nothing arrived, this removes the handlers of `once`.
    changes.emit(token)
  }
}

/** Listens on one connection, until it fails. It is not the pool's: LISTEN lasts for a session. */
async function listen(changes: EventEmitter, onListening: () => void) {
  const client = new Client({
    ...readDatabaseUrl(process.env[SETTING]).connection,
    connectionTimeoutMillis: TIMEOUT_MS,
    query_timeout: TIMEOUT_MS,
  })
  const lost = new Promise<Error>((resolve) => client.on('error', resolve))
  client.on('notification', ({ payload }) => payload && changes.emit(payload))

  try {
    await client.connect()
    await client.query('LISTEN changes')
    await testHearing(changes)
    onListening()
    while (true) {
      const error = await Promise.race([lost, sleep(TEST_EVERY_MS)])
      if (error) throw error
      await testHearing(changes)
    }
  } finally {
    void client.end()
  }
}

/** pg does not reconnect by itself, and PostgreSQL keeps nothing for a listener that was away. */
export async function keepListening(changes: EventEmitter) {
  let lastProblem: string | undefined
  while (true) {
    await listen(changes, () => {
      lastProblem = undefined
      changes.emit(EVERYONE)
    }).catch((error: Error) => {
      const problem = error.message || String(error)
      if (problem !== lastProblem)
        console.error(`Not listening for changes on ${SETTING}: ${problem}`)
      lastProblem = problem
    })
    await sleep(RETRY_MS)
  }
}
