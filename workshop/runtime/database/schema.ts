import { Client, type ClientConfig } from 'pg'
import { readDatabaseUrl } from '../../../shared/server/database-url'
import { errorCode, errorMessage, UserError } from '../../system/errors'
import { adoptPublicRows } from './ignored-schema'
import { withMigrationLock } from './migration-lock'
import { applyMigrations, listMigrations } from './migrations'
import { seedCatalogue } from './seed'
import { LOCK_TIMEOUT_S } from './transaction'

const CAUSES: Record<string, string> = {
  ECONNREFUSED: 'nothing is listening there',
  ENOTFOUND: 'the host was not found',
  EAI_AGAIN: 'the host was not found',
  '28P01': 'the user name or password is wrong',
  '3D000': 'that database does not exist',
  '55P03': `another program kept a table locked for ${LOCK_TIMEOUT_S} seconds`,
  'timeout expired': 'it did not answer in time',
  'Query read timeout': 'it stopped answering',
}

// The built-in server is on this machine, where a slow answer means only that the machine is busy.
const TIMEOUTS = {
  external: { connectionTimeoutMillis: 8000, query_timeout: (LOCK_TIMEOUT_S + 5) * 1000 },
  'built-in': { connectionTimeoutMillis: 60_000, query_timeout: 60_000 },
}

function refusal(error: unknown, client?: Client): UserError {
  // The URL holds the password, so only its other parts are shown.
  const place = client ? ` (${client.host}:${client.port}/${client.database})` : ''
  const message = errorMessage(error)
  const cause = CAUSES[errorCode(error) ?? message] ?? message.replace(/\.$/, '')
  return new UserError(
    `The database in DATABASE_URL${place} cannot be used: ${cause}. Correct DATABASE_URL, or unset it to use the built-in database.`,
  )
}

async function checkEncoding(client: Client) {
  const { rows } = await client.query<{ server_encoding: string }>('SHOW server_encoding')
  const encoding = rows[0]?.server_encoding
  if (encoding !== 'UTF8' && encoding !== 'SQL_ASCII') {
    throw new Error(`its encoding is ${encoding}, and todos in any script need UTF8`)
  }
}

/** `end` waits for the server to hang up, which on a silent network it never does. */
async function close(client: Client) {
  const timer = setTimeout(() => client.connection.stream.destroy(), 1000)
  await client.end()
  clearTimeout(timer)
}

/** Brings a database up to date: every migration, then the catalogue. */
export async function setUpSchema(url: string, kind: 'built-in' | 'external'): Promise<void> {
  const clients: Client[] = []
  function connect(config: ClientConfig) {
    // In pipeline mode a timeout closes the connection, so no later statement waits for it too.
    const client = new Client({ ...config, pipeline: true }).on('error', () => {})
    clients.push(client)
    return client.connect()
  }

  try {
    const { connection, schema = 'public', timeouts, warnings } = readDatabaseUrl(url)
    for (const warning of warnings) console.error(warning)
    const config = { ...connection, ...TIMEOUTS[kind] }
    config.connectionTimeoutMillis = timeouts.connect_timeout ?? config.connectionTimeoutMillis

    const client = await connect(config)
    await checkEncoding(client)
    await withMigrationLock(await connect(config), async () => {
      await applyMigrations(client, listMigrations(), schema)
      await adoptPublicRows(client, schema)
      await seedCatalogue(client, schema)
    })
  } catch (error) {
    throw kind === 'external' && !(error instanceof UserError) ? refusal(error, clients[0]) : error
  } finally {
    await Promise.all(clients.map(close))
  }
}
