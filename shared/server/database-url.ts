// pg ignores the parameters that it does not know, and Prisma's are among them. Here each one is
// applied, rejected for its value, or named in a warning.
import { checkDatabaseAddress } from './database-address'

const oneOf = (...values: string[]) => [values.join('|'), `one of ${values.join(', ')}`]
const wholeNumber = ['\\d+', 'a whole number']

/** Each parameter's pattern, and the same in words. */
const RULES: Record<string, string[]> = {
  schema: ['[^"\\0]{0,63}', 'a name of at most 63 characters, with no double quote'],
  connection_limit: ['[1-9]\\d*', 'a whole number above 0'],
  connect_timeout: wholeNumber,
  pool_timeout: wholeNumber,
  socket_timeout: wholeNumber,
  query_timeout: wholeNumber,
  statement_timeout: wholeNumber,
  lock_timeout: wholeNumber,
  idle_in_transaction_session_timeout: wholeNumber,
  sslmode: oneOf('disable', 'prefer', 'require', 'verify-ca', 'verify-full', 'no-verify'),
  ssl: oneOf('true', '1', '0', 'no-verify'),
  sslaccept: oneOf('strict', 'accept_invalid_certs'),
  uselibpqcompat: oneOf('true', 'false'),
  channel_binding: oneOf('disable', 'prefer', 'require'),
  pgbouncer: oneOf('true', 'false'),
}
const READ_BY_PG =
  /^(host|port|user|password|options|(fallback_)?application_name|uselibpqcompat|ssl(mode|cert|key|rootcert|negotiation)?)$/

function readParameters(search: string) {
  const parameters = new Map<string, string>()
  for (const [typedName, typed] of new URLSearchParams(search)) {
    const name = typedName.trim().toLowerCase()
    const [pattern, rule] = (Object.hasOwn(RULES, name) && RULES[name]) || []
    let value = name === 'password' ? typed : typed.trim()
    if (pattern && name !== 'schema') value = value.toLowerCase()

    if (pattern && !new RegExp(`^(${pattern})$`).test(value)) {
      throw new Error(`${name} in DATABASE_URL must be ${rule}.`)
    }
    if ((parameters.get(name) ?? value) !== value) {
      throw new Error(`${name} in DATABASE_URL must be given only once.`)
    }
    parameters.set(name, value)
  }
  return parameters
}

export function readDatabaseUrl(url: string | undefined, poolSetting?: string) {
  if (!url?.trim()) throw new Error('Set DATABASE_URL to a PostgreSQL address.')
  checkDatabaseAddress(url.trim())
  const [address = '', search = ''] = url.trim().split(/\?(.*)/)
  const parameters = readParameters(search)

  const poolSize = Number(poolSetting?.trim() || parameters.get('connection_limit') || 10)
  if (!Number.isInteger(poolSize) || poolSize < 1) {
    throw new Error('DATABASE_POOL_SIZE must be a whole number above 0.')
  }

  const warnings = [...parameters.keys()]
    .filter((name) => !Object.hasOwn(RULES, name) && !READ_BY_PG.test(name))
    .map((name) => `${name} in DATABASE_URL has no effect: this app does not know it.`)
  const binding = parameters.get('channel_binding') ?? 'disable'
  if (binding === 'require') {
    warnings.push('channel_binding in DATABASE_URL is used if the server offers it, not required.')
  }

  const forPg = new URLSearchParams([...parameters].filter(([name]) => READ_BY_PG.test(name)))
  if (parameters.has('sslaccept') && forPg.get('sslmode') !== 'disable') {
    forPg.set('sslmode', parameters.get('sslaccept') === 'strict' ? 'verify-full' : 'no-verify')
    forPg.delete('uselibpqcompat')
  }
  // pg encodes the whole URL a second time if it finds a space or a stray % in it.
  const encoded = address.replace(/ |%(?![\da-f]{2})/gi, encodeURIComponent)

  const ms = (name: string, unit = 1) => Number(parameters.get(name)) * unit || undefined
  return {
    connection: {
      connectionString: forPg.size > 0 ? `${encoded}?${forPg}` : encoded,
      enableChannelBinding: binding !== 'disable',
    },
    poolSize,
    schema: parameters.get('schema') || undefined,
    isPgBouncer: parameters.get('pgbouncer') === 'true',
    /** How long the client waits, in milliseconds. Prisma's parameters are in seconds. */
    timeouts: {
      connect_timeout: ms('connect_timeout', 1000) ?? ms('pool_timeout', 1000),
      query_timeout: ms('query_timeout') ?? ms('socket_timeout', 1000),
    },
    serverTimeouts: {
      statement_timeout: ms('statement_timeout'),
      lock_timeout: ms('lock_timeout'),
      idle_in_transaction_session_timeout: ms('idle_in_transaction_session_timeout'),
    },
    warnings,
  }
}
