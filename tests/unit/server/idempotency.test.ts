import { applyOperation, getCounter } from '@shared/server/counter'
import { getPrisma } from '@shared/server/database'
import { KEY_LIFETIME_MS, withIdempotencyKey } from '@shared/server/idempotency'
import { newOwner, withTestDatabase } from './database'

withTestDatabase()

const request = { key: 'key', fingerprint: 'add' }
const countOf = async (owner) => (await getCounter(owner)).count
const keysOf = (ownerId) => getPrisma().idempotencyKey.count({ where: { ownerId } })
const age = (ownerId, ms) =>
  getPrisma().idempotencyKey.updateMany({
    where: { ownerId },
    data: { createdAt: new Date(Date.now() - ms) },
  })

const add = (owner, answer) =>
  withIdempotencyKey(owner, request, async () => {
    const { count } = await applyOperation(owner, 'add')
    return { status: 200, location: null, body: String(count), ...answer }
  })

test('a write whose key cannot be recorded is not stored either', async () => {
  const owner = newOwner()
  // PostgreSQL refuses NUL in text.
  await expect(add(owner, { body: '\0' })).rejects.toThrow()
  console.error.mockClear()
  expect([await countOf(owner), await keysOf(owner)]).toEqual([0, 0])

  await add(owner)
  expect([await countOf(owner), await keysOf(owner)]).toEqual([1, 1])
})

test('a refusal is recorded, and whatever came before it is undone', async () => {
  const owner = newOwner()
  await add(owner, { status: 409 })
  expect(await add(owner)).toMatchObject({ status: 409 })
  expect(await countOf(owner)).toBe(0)
})

test('a key holds for its lifetime, and is new after it', async () => {
  const owner = newOwner()
  await add(owner)
  await age(owner, KEY_LIFETIME_MS - 3_600_000)
  expect((await add(owner)).body).toBe('1')
  await age(owner, KEY_LIFETIME_MS + 1000)
  expect((await add(owner)).body).toBe('2')
  expect((await add(owner)).body).toBe('2')
})

test('anyone’s write deletes the keys that have expired, and no others', async () => {
  const [gone, recent] = [newOwner(), newOwner()]
  await Promise.all([add(gone), add(recent)])
  await age(gone, KEY_LIFETIME_MS + 1000)
  await age(recent, KEY_LIFETIME_MS - 3_600_000)
  await add(newOwner())
  expect([await keysOf(gone), await keysOf(recent)]).toEqual([0, 1])
})
