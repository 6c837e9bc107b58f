// pg ignores the parameters that it does not know, and Prisma's are among them. Here each one is
// applied, refused for its value, or named in a warning.
import type { ClientConfig } from 'pg'
import { checkDatabaseAddress } from './database-address'
import { TIME_LIMIT_MS } from './guards/endless-wait'

const DEFAULT_POOL_SIZE = 10

/** Milliseconds in each timeout's unit. Prisma's are in seconds, and pg's are not. */
const TIMEOUT_UNITS = {
  connect_timeout: 1000,
  pool_timeout: 1000,
  socket_timeout: 1000,
  query_timeout: 1,
  statement_timeout: 1,
  lock_timeout: 1,
  idle_in_transaction_session_timeout: 1,
}
type Timeout = keyof typeof TIMEOUT_UNITS

const CHOICES: Record<string, string[]> = {
  sslmode: ['disable', 'prefer', 'require', 'verify-ca', 'verify-full', 'no-verify'],
  ssl: ['true', '1', '0', 'no-verify'],
  sslaccept: ['strict', 'accept_invalid_certs'],
  uselibpqcompat: ['true', 'false'],
  channel_binding: ['disable', 'prefer', 'require'],
  // It asks that nothing rely on a session, which is always so.
  pgbouncer: ['true', 'false'],
}

const READ_BY_PG =
  /^(host|port|user|password|options|(fallback_)?application_name|uselibpqcompat|ssl(mode|cert|key|rootcert|negotiation)?)$/

export type DatabaseSettings = {
  connection: ClientConfig
  poolSize: number
  schema?: string
  /** In milliseconds. Each can only shorten the time limit. */
  timeouts: Partial<Record<Timeout, number>>
  warnings: string[]
}

const wrongValue = (name: string, rule: string) =>
  new Error(`${name} in DATABASE_URL must ${rule}.`)
const isTimeout = (name: string): name is Timeout => Object.hasOwn(TIMEOUT_UNITS, name)

function readParameters(search: string) {
  const parameters = new Map<string, string>()
  for (const [typedName, typed] of new URLSearchParams(search)) {
    const name = typedName.trim().toLowerCase()
    const choices = Object.hasOwn(CHOICES, name) ? CHOICES[name] : undefined
    const value = name === 'password' ? typed : choices ? typed.trim().toLowerCase() : typed.trim()
    if (!value && name === 'schema') continue
    if (choices && !choices.includes(value))
      throw wrongValue(name, `be one of ${choices.join(', ')}`)
    if ((parameters.get(name) ?? value) !== value) throw wrongValue(name, 'be given only once')
    parameters.set(name, value)
  }
  return parameters
}

function readPoolSize(setting: string | undefined, parameter: string | undefined) {
  const isSize = (text: string) => Number.isInteger(Number(text)) && Number(text) > 0
  if (setting && !isSize(setting)) {
    throw new Error('DATABASE_POOL_SIZE must be a whole number above 0.')
  }
  if (parameter === undefined) return Number(setting || DEFAULT_POOL_SIZE)
  if (!isSize(parameter)) throw wrongValue('connection_limit', 'be a whole number above 0')
  return Number(setting || parameter)
}

export function readDatabaseUrl(url: string | undefined, poolSetting?: string): DatabaseSettings {
  if (!url?.trim()) throw new Error('Set DATABASE_URL to a PostgreSQL address.')
  checkDatabaseAddress(url.trim())
  const [address = '', search = ''] = url.trim().split(/\?(.*)/)
  const parameters = readParameters(search)
  const poolSize = readPoolSize(poolSetting?.trim(), parameters.get('connection_limit'))

  const forPg = new URLSearchParams()
  const timeouts: DatabaseSettings['timeouts'] = {}
  const warnings: string[] = []
  const warn = (name: string, what: string) => warnings.push(`${name} in DATABASE_URL ${what}.`)

  for (const [name, value] of parameters) {
    if (READ_BY_PG.test(name)) {
      forPg.set(name, value)
    } else if (isTimeout(name)) {
      if (!/^\d+$/.test(value)) throw wrongValue(name, 'be a whole number')
      const ms = Number(value) * TIMEOUT_UNITS[name]
      if (ms > 0 && ms <= TIME_LIMIT_MS) timeouts[name] = ms
      else warn(name, `has no effect: no request waits more than ${TIME_LIMIT_MS / 1000} seconds`)
    } else if (name === 'connection_limit') {
      if (Number(value) !== poolSize) warn(name, 'has no effect: DATABASE_POOL_SIZE overrides it')
    } else if (name !== 'schema' && !Object.hasOwn(CHOICES, name)) {
      warn(name, 'has no effect: it is not a parameter that this app knows')
    }
  }

  const schema = parameters.get('schema')
  if (schema && (/["\0]/.test(schema) || Buffer.byteLength(schema) > 63)) {
    throw wrongValue('schema', 'be a name of at most 63 bytes, with no double quote')
  }
  if (/search_path|statement_timeout|idle_in_transaction/i.test(forPg.get('options') ?? '')) {
    warn('options', 'cannot set the schema or a timeout. Use schema= or statement_timeout=')
  }

  const sslaccept = parameters.get('sslaccept')
  if (sslaccept && forPg.get('sslmode') === 'disable')
    warn('sslaccept', 'has no effect without TLS')
  else if (sslaccept) {
    forPg.set('sslmode', sslaccept === 'strict' ? 'verify-full' : 'no-verify')
    forPg.delete('uselibpqcompat')
  }

  const binding = parameters.get('channel_binding') ?? 'disable'
  if (binding === 'require')
    warn('channel_binding', 'is used if the server offers it, not required')

  // pg encodes the whole URL a second time if it finds a space or a stray % in it.
  const encoded = address.replace(/ |%(?![\da-f]{2})/gi, encodeURIComponent)
  const connection = {
    connectionString: forPg.size > 0 ? `${encoded}?${forPg}` : encoded,
    enableChannelBinding: binding !== 'disable',
  }
  return { connection, poolSize, schema, timeouts, warnings }
}
