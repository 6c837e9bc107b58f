// Closing a connection does not stop its statement: PostgreSQL goes on waiting for a lock, and
// holds a server connection that the pool no longer counts. These two stop it in the server.
import net from 'node:net'
import { escapeIdentifier, type PoolClient } from 'pg'
import type { DatabaseSettings } from '../database-url'
import { DROP_AFTER_MS } from './endless-wait'

/**
 * SQL that limits one transaction to the time left. It holds even if the network fails or this
 * process dies. It is SET LOCAL, because a pooler lends each transaction a different session.
 */
export function transactionSettings(leftMs: number, { schema, timeouts }: DatabaseSettings) {
  const within = (limit: number, chosen = Infinity) => Math.ceil(Math.min(limit, chosen))
  const settings = {
    statement_timeout: within(Math.max(leftMs, 1), timeouts.statement_timeout),
    lock_timeout: timeouts.lock_timeout,
    idle_in_transaction_session_timeout: within(
      leftMs + DROP_AFTER_MS,
      timeouts.idle_in_transaction_session_timeout,
    ),
    // Prisma names the schema in the SQL that it writes. Raw SQL finds it here.
    search_path: schema && escapeIdentifier(schema),
  }
  return Object.entries(settings)
    .flatMap(([name, value]) => (value ? `SET LOCAL ${name} = ${value}` : []))
    .join('; ')
}

const CANCEL_REQUEST = 80877102

/**
 * Sends the protocol's CancelRequest, for what `statement_timeout` misses: COMMIT, and a statement
 * that starts late. Resolves when the server has taken it, or cannot be reached.
 */
export function cancelStatement(client: PoolClient) {
  // pg keeps the connection's key in fields that its types leave out.
  const { host, port, processID, secretKey } = client as PoolClient &
    Record<'processID' | 'secretKey', number>
  const request = Buffer.alloc(16)
  for (const [index, value] of [request.length, CANCEL_REQUEST, processID, secretKey].entries()) {
    request.writeInt32BE(value, index * 4)
  }

  return new Promise((resolve) => {
    const socket = net.connect(
      host[0] === '/' ? { path: `${host}/.s.PGSQL.${port}` } : { host, port },
    )
    // The server hangs up first. PgBouncer drops a request whose sender has already gone.
    socket.setTimeout(DROP_AFTER_MS, () => socket.destroy())
    socket.on('error', resolve).on('close', resolve).resume().write(request)
  })
}
