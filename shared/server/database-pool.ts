// The pool that Prisma uses: pg's own, with every statement passing through the files in guards/.
import { EventEmitter } from 'node:events'
import { PrismaPg } from '@prisma/adapter-pg'
import { Client, Pool, type QueryConfig } from 'pg'
import type { DatabaseSettings } from './database-url'
import { Deadline, orTimeout, TIME_LIMIT_MS } from './guards/endless-wait'
import { isDisconnection } from './guards/false-outage'
import { type Connection, guardConnection } from './guards/late-commit'

/** The three statements are sent together, so a read still takes one round trip. */
async function read(connection: Connection, statement: QueryConfig) {
  const answers = [{ text: 'BEGIN READ ONLY' }, statement, { text: 'END' }].map(connection.query)
  await Promise.allSettled(answers)
  for (const answer of answers) await answer
  return answers[1]
}

/** Outside a transaction, a write that the network delayed would commit whenever it arrived. */
async function write(connection: Connection, statement: QueryConfig) {
  await connection.query({ text: 'BEGIN' })
  const result = await connection.query(statement)
  await connection.query({ text: 'COMMIT' })
  return result
}

function createPool(settings: DatabaseSettings) {
  const { pool_timeout = Infinity, connect_timeout = TIME_LIMIT_MS } = settings.timeouts
  const config = { ...settings.connection, pipeline: true }
  const pool = new Pool({
    max: settings.poolSize,
    connectionTimeoutMillis: TIME_LIMIT_MS,
    // The pool would use one timeout both for opening a connection and for waiting for a free one.
    Client: class extends Client {
      constructor() {
        super({ ...config, connectionTimeoutMillis: connect_timeout })
      }
    },
  })
  const checkOut = pool.connect.bind(pool)

  async function connect() {
    const deadline = Deadline.current()
    const waitMs = Math.min(deadline.at - performance.now(), pool_timeout)
    if (waitMs <= 0) throw deadline.fail('The time limit has passed.')

    const arriving = checkOut()
    try {
      const client = await orTimeout(arriving, waitMs, () =>
        deadline.fail('No connection in time.'),
      )
      // The adapter listens for errors only to log them. They reach it through `query`.
      return Object.assign(new EventEmitter(), guardConnection(client, deadline, settings))
    } catch (error) {
      arriving.then((late) => late.release()).catch(() => {})
      throw isDisconnection(error) ? deadline.fail(error) : error
    }
  }

  /** Prisma calls this for a statement that is not part of a transaction. */
  async function query(statement: QueryConfig) {
    const connection = await connect()
    const run = /^[\s(]*SELECT\b/i.test(statement.text) ? read : write
    return run(connection, statement).finally(() => void connection.release())
  }

  return Object.assign(pool, { connect, query })
}

export function createAdapter(settings: DatabaseSettings) {
  const options = { schema: settings.schema, disposeExternalPool: true }
  // `$disconnect` ends the pool, and the next query connects again, so each time gets a new one.
  const connect = () => new PrismaPg(createPool(settings), options).connect()
  return { provider: 'postgres', adapterName: '@prisma/adapter-pg', connect } as const
}
