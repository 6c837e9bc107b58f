import type { Contents, Json } from '../protocol'
import { isSecretName, isTypedPassword, MASK, maskGuestHash } from './secrets'

const MAX_DEPTH = 12

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export const isContents = (value: Json | undefined): value is Contents => isRecord(value)

/** A copy of any value as plain data, with its secrets masked and its functions left out. */
export function toJson(value: unknown, parents: unknown[] = []): Json {
  if (typeof value === 'string') return isTypedPassword(value) ? MASK : maskGuestHash(value)
  if (typeof value === 'boolean' || typeof value === 'number') return value
  if (value === null || value === undefined) return null
  if (typeof value !== 'object') return typeof value === 'function' ? '(function)' : String(value)
  if (value instanceof Date) return value.toJSON()
  if (parents.length > MAX_DEPTH || parents.includes(value)) return '(…)'

  const inside = [...parents, value]
  if (Array.isArray(value) || value instanceof Set) {
    return Array.from(value, (item) => toJson(item, inside))
  }
  const isPlain = [Object.prototype, null].includes(Object.getPrototypeOf(value))
  if (!isPlain && !(value instanceof Map)) return `(${value.constructor?.name ?? 'object'})`

  return Object.fromEntries(
    (value instanceof Map ? [...value] : Object.entries(value))
      .filter(([, item]) => item !== undefined && typeof item !== 'function')
      .map(([key, item]) => [key, item && isSecretName(`${key}`) ? MASK : toJson(item, inside)]),
  )
}

export const toContents = (record: Record<string, unknown>) => toJson(record) as Contents

/** Keeps both of two values that have one name, as `name` and `name (2)`. */
export function withUniqueNames(entries: [string, unknown][]): Record<string, unknown> {
  const uses = new Map<string, number>()
  return Object.fromEntries(
    entries.map(([name, value]) => {
      const use = (uses.get(name) ?? 0) + 1
      uses.set(name, use)
      return [use > 1 ? `${name} (${use})` : name, value]
    }),
  )
}

/** A library's own bookkeeping, such as redux-persist's `_persist`. */
export const isBookkeeping = (key: string) => key.startsWith('_')

export function isEmpty(value: Json | undefined): boolean {
  if (Array.isArray(value)) return value.length === 0
  if (!isContents(value)) return value === null || value === undefined
  return Object.entries(value).every(([key, item]) => isBookkeeping(key) || isEmpty(item))
}

/** A list's items are keyed by their ids, so that removing one does not change all that follow. */
export function childrenOf(value: Json | undefined): [key: string, value: Json][] {
  if (!Array.isArray(value)) return isContents(value) ? Object.entries(value) : []
  const idOf = ({ id, productId, key }: Contents) => id ?? productId ?? key
  const ids = value.map((item) => (isContents(item) ? idOf(item) : item))
  const areKeys =
    ids.every((id) => id && typeof id !== 'object') && new Set(ids).size === ids.length
  return value.map((item, index) => [areKeys ? `#${ids[index]}` : String(index), item])
}
