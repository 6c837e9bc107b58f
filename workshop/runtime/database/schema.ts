import { Client } from 'pg'
import { errorCode, errorMessage, UserError } from '../../system/errors'
import { applyMigrations } from './migrations'
import { seedCatalogue } from './seed'

// The advisory lock that `prisma migrate` takes, so the two also wait for each other.
const MIGRATION_LOCK = 72707369

const CAUSES: Record<string, string> = {
  ECONNREFUSED: 'nothing is listening there',
  ENOTFOUND: 'the host was not found',
  EAI_AGAIN: 'the host was not found',
  '28P01': 'the user name or password is wrong',
  '3D000': 'that database does not exist',
}

function refusal(error: unknown, client?: Client): UserError {
  // Named by its parts, as the address itself holds the password.
  const place = client ? ` (${client.host}:${client.port}/${client.database})` : ''
  const cause = CAUSES[errorCode(error) ?? ''] ?? errorMessage(error).replace(/\.$/, '')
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

/** Brings a database up to date: every migration, then the catalogue. */
export async function setUpSchema(url: string, kind: 'built-in' | 'external'): Promise<void> {
  let client: Client | undefined
  try {
    client = new Client({
      connectionString: url,
      connectionTimeoutMillis: kind === 'external' ? 8000 : 0,
    })
    await client.on('error', () => {}).connect()
    await checkEncoding(client)
    await client.query('SELECT pg_advisory_lock($1)', [MIGRATION_LOCK])
    await applyMigrations(client)
    await seedCatalogue(client)
  } catch (error) {
    throw kind === 'external' && !(error instanceof UserError) ? refusal(error, client) : error
  } finally {
    await client?.end()
  }
}
