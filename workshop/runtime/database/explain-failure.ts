import type { Client } from 'pg'
import { errorCode, errorMessage } from '../../system/errors'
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

/** Each pattern is tried on the error's code and message. */
const TLS_FAILURES: [RegExp, string][] = [
  [
    /SELF_SIGNED_CERT|UNABLE_TO_(VERIFY_LEAF|GET_ISSUER)/,
    'its certificate is self-signed, or signed by an authority that Node.js does not trust. Add sslrootcert=<the path of that certificate or authority> to DATABASE_URL. To encrypt without checking who answers, use sslmode=no-verify.',
  ],
  [
    /ERR_TLS_CERT_ALTNAME_INVALID/,
    'its certificate is for another host. In DATABASE_URL, use the host name that is in the certificate.',
  ],
  [
    /CERT_HAS_EXPIRED|CERT_NOT_YET_VALID/,
    "its certificate has expired, or is not valid yet. Renew it, or correct this machine's clock.",
  ],
  [
    /does not support SSL/,
    'it does not offer TLS. Turn TLS on there or, on a network that you trust, use sslmode=disable.',
  ],
  [
    /SSL (connection is )?required|pg_hba.*(no encryption|SSL off)/,
    'it takes no connection from here without TLS. Add sslmode=require&sslaccept=strict to DATABASE_URL.',
  ],
]

/** The cause and the cure. `advice` is the cure for a cause that has none of its own. */
export function explainFailure(error: unknown, advice: string, client?: Client): string {
  // The URL holds the password, so only its other parts are shown.
  const place = client ? ` (${client.host}:${client.port}/${client.database})` : ''
  const [code, message] = [errorCode(error), errorMessage(error)]
  const tls = TLS_FAILURES.find(([pattern]) => pattern.test(`${code} ${message}`))
  const cause = CAUSES[code ?? message] ?? message.replace(/\.$/, '')
  return `The database in DATABASE_URL${place} cannot be used: ${tls?.[1] ?? `${cause}. ${advice}`}`
}
