// A write that was reported as refused must never be stored later. So COMMIT is sent only before
// the deadline, and a connection that may still be in a transaction is closed, not reused.
import type { PoolClient, QueryConfig } from 'pg'
import type { DatabaseSettings } from '../database-url'
import { CANCEL_AFTER_MS, type Deadline, DROP_AFTER_MS } from './endless-wait'
import { isDisconnection, isTimeout } from './false-outage'
import { cancelStatement, transactionSettings } from './runaway-statement'

/** Wraps a connection for the time that one transaction has it. */
export function guardConnection(
  client: PoolClient,
  deadline: Deadline,
  settings: DatabaseSettings,
) {
  const { socket_timeout = Infinity, query_timeout = Infinity } = settings.timeouts
  const endsAt = Math.min(deadline.at, performance.now() + Math.min(socket_timeout, query_timeout))
  const leftMs = () => endsAt - performance.now()

  let unanswered = 0
  let isLost = false
  let cancelling: Promise<unknown> | undefined

  const onError = () => (isLost = true)
  client.on('error', onError)
  const cancel = () => unanswered > 0 && (cancelling = cancelStatement(client))
  const drop = () => client.connection.stream.destroy(new Error('The database did not answer.'))
  const timers = [
    setTimeout(cancel, Math.max(leftMs() + CANCEL_AFTER_MS, 0)),
    setTimeout(drop, Math.max(leftMs() + DROP_AFTER_MS, 0)),
  ]

  async function send(statement: QueryConfig) {
    unanswered++
    // From here on no timeout proves a failure: PostgreSQL can report a cancel just after a commit.
    if (statement.text === 'COMMIT' && !isLost) deadline.hasSentCommit = true
    try {
      return await client.query(statement)
    } catch (error) {
      throw isLost || isDisconnection(error) || isTimeout(error) ? deadline.fail(error) : error
    } finally {
      unanswered--
    }
  }

  return {
    async query(statement: QueryConfig) {
      const { text } = statement
      const isGivenUp = deadline.outage || leftMs() <= 0
      if (isGivenUp && text !== 'ROLLBACK') throw deadline.fail('The time limit has passed.')
      if (!/^BEGIN( READ ONLY)?$/.test(text)) return send(statement)
      return send({ text: `${text}; ${transactionSettings(leftMs(), settings)}` })
    },

    async release() {
      const isClean = !isLost && !cancelling && !unanswered && client.getTransactionStatus() === 'I'
      if (!isClean) {
        // It keeps its place in the pool until it is closed, so the server never sees one more.
        await cancelling
        await client.end()
      }
      timers.forEach(clearTimeout)
      client.off('error', onError).release(!isClean)
    },
  }
}

export type Connection = ReturnType<typeof guardConnection>
