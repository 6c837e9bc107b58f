import type { DehydratedState } from '@tanstack/react-query'
import type { Contents, Json } from '../protocol'
import { isRecord, toContents, toJson, withUniqueNames } from './json'
import { APP_PREFIX, isSecretName, isTypedPassword, MASK } from './secrets'

const ORIGIN = 'http://localhost'
const CREDENTIAL_COOKIE = /session|guest|device/i
/** A long run of letters and digits, as a token or a signature is. */
const OPAQUE = /^[\w.+/=-]{24,}$/

/** The value that a text holds as JSON, or else the text. */
export function parse(text: string): unknown {
  if (isTypedPassword(text)) return text
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}

/** redux-persist turns each field into JSON, and then the whole. */
export function decodeStored(text: string): unknown {
  const value = parse(text)
  if (!isRecord(value) || !('_persist' in value)) return decodePersisted(value)
  return Object.fromEntries(
    Object.entries(value).map(([key, field]) => [
      key,
      typeof field === 'string' ? parse(field) : field,
    ]),
  )
}

export const nameOfQueryKey = (key: readonly unknown[] = []) =>
  key.map((part) => (typeof part === 'string' ? part : JSON.stringify(toJson(part)))).join('/')

const hasState = (item: unknown) => isRecord(item) && isRecord(item.state)
const isQuery = (item: unknown) => isRecord(item) && Array.isArray(item.queryKey) && hasState(item)

function isDehydrated(state: unknown): state is DehydratedState {
  if (!isRecord(state)) return false
  const { queries, mutations } = state
  if (!Array.isArray(queries) || !Array.isArray(mutations)) return false
  return queries.every(isQuery) && mutations.every(hasState)
}

/** TanStack Query's persisted cache, in the shape that the Cache box gives it. Any other value stays. */
export function decodePersisted(value: unknown): unknown {
  // An app may store the client, or only its queries.
  const state = isRecord(value) ? value.clientState : { queries: value, mutations: [] }
  if (!isDehydrated(state) || (Array.isArray(value) && value.length === 0)) return value
  return withUniqueNames([
    ...state.queries.map((one): [string, unknown] => [
      nameOfQueryKey(one.queryKey),
      one.state.data,
    ]),
    ...state.mutations.map((one): [string, unknown] => [
      'pending mutation',
      one.state.variables ?? true,
    ]),
  ])
}

export function splitCookies(header = ''): Map<string, string> {
  const pairs = header.split(';').filter((pair) => pair.includes('='))
  return new Map(
    pairs.map((pair) => {
      const [name = '', ...value] = pair.split('=')
      return [name.trim(), percentDecoded(value.join('=').trim())]
    }),
  )
}

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

export function decodeCookie(name: string, text: string): Json {
  const isCredential = isSecretName(name) || CREDENTIAL_COOKIE.test(name.replace(APP_PREFIX, ''))
  return isCredential || OPAQUE.test(text) ? MASK : toJson(parse(text))
}

/** The state in an address: its parameters, and what follows `#`. */
export function decodeAddress(address: string): Contents {
  const { searchParams, hash } = new URL(address, ORIGIN)
  const parameters = [...new Set(searchParams.keys())].map((name) => {
    const values = searchParams.getAll(name).map(parse)
    return [name, values.length > 1 ? values : values[0]]
  })
  return toContents({ ...Object.fromEntries(parameters), '#': hash.slice(1) || undefined })
}

/** A path to show: without Next.js's cache key, and with its secrets masked. */
export function showPath(address: string): string {
  const { pathname, searchParams } = new URL(address, ORIGIN)
  const query = [...searchParams]
    .filter(([name]) => name !== '_rsc')
    .map(
      ([name, value]) => `${name}=${isSecretName(name) || isTypedPassword(value) ? MASK : value}`,
    )
  return query.length > 0 ? `${pathname}?${query.join('&')}` : pathname
}
