import { test } from '../../../workshop/contract/api'
import { expect } from '../../../workshop/contract/fixtures'
import { needs } from '../../../workshop/contract/tags'

const ADD = { operation: 'add' }
const withKey = (key = crypto.randomUUID()) => ({ 'Idempotency-Key': key })
const countOf = async (api) => (await api('GET', 'counter')).data.count

test(
  'a write that names another owner changes nothing',
  needs('offlineQueue'),
  async ({ api, strangersApi }) => {
    const owner = (await api('GET', 'counter')).headers['x-owner']
    const add = (client) => client('POST', 'counter', { operation: 'add' }, { 'x-owner': owner })

    expect((await add(strangersApi)).status).toBe(412)
    expect((await strangersApi('GET', 'counter')).data.count).toBe(0)
    expect((await add(api)).data.count).toBe(1)
  },
)

test.describe('a write with an Idempotency-Key', needs('offlineQueue'), () => {
  test.beforeEach(({ api }) => api('GET', 'counter'))

  test('is applied once, in however many copies it arrives', async ({ api, strangersApi }) => {
    const key = withKey()
    const answers = await Promise.all(
      Array.from({ length: 10 }, () => api('POST', 'counter', ADD, key)),
    )
    expect(answers.map(({ data }) => data.count)).toEqual(Array(10).fill(1))

    await api('POST', 'counter', ADD, withKey())
    expect((await api('POST', 'counter', ADD, key)).data.count).toBe(1)
    expect(await countOf(api)).toBe(2)

    await strangersApi('POST', 'counter', ADD, key)
    expect(await countOf(strangersApi)).toBe(1)
  })

  test('gets its first answer again: a 201, a 204 or a refusal', async ({ api }) => {
    const writes = [
      [404, 'PATCH', 'cart/items/1', { quantity: 5 }, withKey()],
      [201, 'POST', 'cart/items', { productId: 1 }, withKey()],
      [201, 'POST', 'cart/items', { productId: 2 }, withKey()],
      [204, 'DELETE', 'cart/items/2', undefined, withKey()],
    ]
    const rounds = [[], []]
    for (const answers of rounds) {
      for (const [status, ...write] of writes) {
        const { headers, ...answer } = await api(...write)
        expect(answer.status).toBe(status)
        answers.push({ ...answer, location: headers.location })
      }
    }
    expect(rounds[1]).toEqual(rounds[0])
    expect(rounds[1][1].location).toBe('/api/cart/items/1')
    expect((await api('GET', 'cart')).data.items).toEqual([{ productId: 1, quantity: 1 }])
  })

  test('is the same write with its key quoted or in capitals, and its JSON rearranged', async ({
    api,
  }) => {
    const key = crypto.randomUUID()
    const first = await api('POST', 'todos', { title: 'A', done: true }, withKey(key))
    const body = Buffer.from('\ufeff{ "done": true,\r\n"title": "A" }')
    const again = await api('POST', 'todos', body, withKey(`"${key.toUpperCase()}"`))
    expect(again.data).toEqual(first.data)
    expect((await api('GET', 'todos')).data).toHaveLength(1)
  })

  test('is refused if the key is malformed, or was used for another request', async ({ api }) => {
    const refusal = (text) => ({ status: 400, error: { message: expect.stringContaining(text) } })
    for (const key of ['', '""', 'two words', 'a, b', 'k'.repeat(256)]) {
      expect(await api('POST', 'counter', ADD, withKey(key)), key).toMatchObject(
        refusal('Idempotency-Key must be'),
      )
    }

    const key = withKey()
    await api('POST', 'counter', ADD, key)
    for (const other of [
      ['POST', 'counter', { operation: 'reset' }],
      ['PATCH', 'counter', ADD],
      ['POST', 'todos', ADD],
    ]) {
      expect(await api(...other, key)).toMatchObject(refusal('another request'))
    }
    expect(await countOf(api)).toBe(1)
  })
})
