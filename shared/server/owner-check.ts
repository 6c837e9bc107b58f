// Prisma drops a filter whose value is undefined: `where: { ownerId }` would then match every
// visitor. Types do not exist at run time, so every query passes through this check.

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null

export function assertOwner(owner: unknown) {
  // An object is a condition, such as `{ in: owners }`.
  const values = isObject(owner) ? Object.values(owner) : [owner]
  if (values.length === 0 || !values.every(Boolean)) {
    throw new Error('A query was made without an owner.')
  }
}

/** Every `ownerId` in a filter, also under AND, OR, a relation or a compound key. */
function ownersIn(filter: unknown): unknown[] {
  if (!isObject(filter)) return []
  return Object.entries(filter).flatMap(([name, value]) =>
    name === 'ownerId' ? [value] : ownersIn(value),
  )
}

type Args = { where?: unknown; data?: unknown; create?: unknown }

/** The owner that a query's arguments name, if they name one. Throws if it is undefined or empty. */
export function ownerOf({ where, data, create }: Args = {}) {
  const rows = [data, create].flat().filter(isObject)
  const owners = [
    ...ownersIn(where),
    ...rows.flatMap((row) => ('ownerId' in row ? [row.ownerId] : [])),
  ]
  owners.forEach(assertOwner)
  return owners.find((owner) => typeof owner === 'string')
}
