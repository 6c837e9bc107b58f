import { Client, type ClientConfig } from 'pg'
import { UserError } from '../../system/errors'
import { explainFailure } from './explain-failure'
import { withMigrationLock } from './migration-lock'
import { LOCK_TIMEOUT_S } from './transaction'

type Options = {
  kind: 'built-in' | 'external'
  connection: ClientConfig
  /** What to do about an external database that cannot be used. */
  advice: string
  signal?: AbortSignal
}

// The built-in server is on this machine, where a slow answer means only that the machine is busy.
const TIMEOUTS = {
  external: { connectionTimeoutMillis: 8000, query_timeout: (LOCK_TIMEOUT_S + 5) * 1000 },
  'built-in': { connectionTimeoutMillis: 60_000, query_timeout: 60_000 },
}

async function checkEncoding(client: Client) {
  const { rows } = await client.query<{ server_encoding: string }>('SHOW server_encoding')
  const encoding = rows[0]?.server_encoding
  if (encoding !== 'UTF8' && encoding !== 'SQL_ASCII') {
    throw new Error(`its encoding is ${encoding}, and text in any script needs UTF8`)
  }
}

/** `end` waits for the server to hang up, which on a silent network it never does. */
async function close(client: Client) {
  const timer = setTimeout(() => client.connection.stream.destroy(), 1000)
  await client.end()
  clearTimeout(timer)
}

/** Connects, and runs `work` while no other program is migrating. */
export async function inMigrationSession(
  options: Options,
  work: (client: Client) => Promise<void>,
) {
  const config = { ...options.connection, ...TIMEOUTS[options.kind] }

  const clients: Client[] = []
  function connect() {
    options.signal?.throwIfAborted()
    // In pipeline mode a timeout closes the connection, so no later statement waits for it too.
    const client = new Client({ ...config, pipeline: true }).on('error', () => {})
    options.signal?.addEventListener('abort', () => client.connection.stream.destroy())
    clients.push(client)
    return client.connect()
  }

  try {
    const client = await connect()
    await checkEncoding(client)
    await withMigrationLock(await connect(), () => work(client))
  } catch (error) {
    if (options.kind === 'built-in' || error instanceof UserError) throw error
    throw new UserError(explainFailure(error, options.advice, clients[0]))
  } finally {
    await Promise.all(clients.map(close))
  }
}
