import { readDatabaseUrl } from '@shared/server/database-url'

/** Reads the address as the app does, so that the tables are made where it looks for them. */
export function readConnection(url: string) {
  const { connection, schema = 'public', timeouts } = readDatabaseUrl(url)
  return { connection, schema, connectTimeoutMs: timeouts.connect_timeout }
}
