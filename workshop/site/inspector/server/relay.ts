import { onRequests, startRelay } from '../../../contract/probes/relay'
import { readStatements, type Statement } from '../../../contract/probes/sql-log'

const DEFAULT_PORT = '5432'

/** A relay cannot read TLS, and these parameters would take the app past it. */
function isReadable({ hostname, searchParams }: URL): boolean {
  const blocks = ([name, value]: string[]) =>
    /^\s*(ssl|host|port)/i.test(name ?? '') && !/^\s*(disable|0)\s*$/i.test(value ?? '')
  const parameters = [...searchParams, ['sslmode', process.env.PGSSLMODE || 'disable']]
  return /^[\w.:[\]-]+$/.test(hostname) && !parameters.some(blocks)
}

/** Stands between the app and PostgreSQL. Undefined if the app has to connect directly. */
export async function relayDatabase(
  databaseUrl: string,
  onConnection: () => (statement: Statement) => void,
) {
  const url = URL.canParse(databaseUrl) ? new URL(databaseUrl) : undefined
  if (!url || !isReadable(url)) return undefined
  url.port ||= process.env.PGPORT || DEFAULT_PORT
  return startRelay(url.href, { gateFor: () => onRequests(readStatements(onConnection())) })
}
