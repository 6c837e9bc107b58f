import { createHash } from 'node:crypto'
import { Refusal } from '../domain/refusal'

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i

/** Reads the `Idempotency-Key` header, in quotes or bare. A UUID may be in either letter case. */
export function parseKey(header: string) {
  const key = header.trim().replace(/^"(.*)"$/, '$1')
  if (!/^[\w.:=+/~-]{1,255}$/.test(key)) {
    throw new Refusal(
      'invalid',
      'The Idempotency-Key must be 1 to 255 letters, digits or any of _ . : = + / ~ -. A UUID will do.',
    )
  }
  return UUID.test(key) ? key.toLowerCase() : key
}

function withSortedFields(_name: string, value: unknown) {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
}

/** Equal for requests that ask the same, however their JSON was spaced or its fields ordered. */
export function fingerprintOf({ method, url }: Request, body: unknown) {
  const { pathname, search } = new URL(url)
  const text = JSON.stringify([method, pathname, search, body], withSortedFields)
  return createHash('sha256').update(text).digest('base64url')
}
