import 'server-only'
import type { EventEmitter } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { Client } from 'pg'
import { readDatabaseUrl } from '@shared/server/database-url'
import { ping } from './ping'

/** The event that wakes every subscriber. Any other event is a notification's payload. */
export const EVERYONE = Symbol.for('everyone')

const SETTING = process.env.DIRECT_DATABASE_URL?.trim() ? 'DIRECT_DATABASE_URL' : 'DATABASE_URL'
const TIMEOUT_MS = 5000
const PING_EVERY_MS = 30_000
const RETRY_MS = 1000

let lastProblem: string | undefined

/** Listens on one connection, until it fails. It is not the pool's: LISTEN lasts for a session. */
async function listen(changes: EventEmitter) {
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
    await ping(changes)
    lastProblem = undefined
    // PostgreSQL keeps nothing for a listener that was away, so any stream may have missed a change.
    changes.emit(EVERYONE)

    while (true) {
      const error = await Promise.race([lost, sleep(PING_EVERY_MS)])
      if (error) throw error
      await ping(changes)
    }
  } finally {
    void client.end()
  }
}

function logOnce(error: Error) {
  const problem = error.message || String(error)
  if (problem !== lastProblem) console.error(`Not listening for changes on ${SETTING}: ${problem}`)
  lastProblem = problem
}

/** pg does not reconnect by itself. */
export async function keepListening(changes: EventEmitter) {
  while (true) {
    await listen(changes).catch(logOnce)
    await sleep(RETRY_MS)
  }
}
