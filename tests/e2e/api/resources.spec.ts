import catalogue from '../../../prisma/catalogue.json'
import { test } from '../../../workshop/contract/api'
import { expect } from '../../../workshop/contract/fixtures'
import { needs, tags, whereDiffers } from '../../../workshop/contract/tags'

const times = (count, call) => Promise.all(Array.from({ length: count }, (_, n) => call(n)))
const countStatus = (answers, status) => answers.filter((answer) => answer.status === status).length

test.describe('the REST API', tags(needs('restApi'), whereDiffers('app/api')), () => {
  test('the first request lists the products and brings the guest’s cookie', async ({ api }) => {
    const { data, headers } = await api('GET', 'products')
    expect(data).toEqual(catalogue)
    expect(headers['set-cookie']).toMatch(/\.guest=[\w-]{43};.*HttpOnly/)
    expect((await api('GET', 'products')).headers['set-cookie']).toBeUndefined()
  })

  test('the counter takes operations and a modifier', async ({ api }) => {
    expect((await api('GET', 'counter')).data).toEqual({ count: 0, modifier: 1 })
    await api('PATCH', 'counter', { modifier: 5 })
    expect((await api('POST', 'counter', { operation: ' Add ' })).data).toEqual({
      count: 5,
      modifier: 5,
    })
    await api('PATCH', 'counter', { modifier: 0 })
    expect(await api('POST', 'counter', { operation: 'divide' })).toMatchObject({
      status: 409,
      error: { message: 'You cannot divide by zero.' },
    })
    expect((await api('POST', 'counter', { operation: 'reset' })).data).toEqual({
      count: 0,
      modifier: 1,
    })
  })

  test('the cart is added to, changed and emptied', async ({ api }) => {
    expect(await api('POST', 'cart/items', { productId: 2 })).toMatchObject({
      status: 201,
      headers: { location: '/api/cart/items/2' },
    })
    expect(await api('POST', 'cart/items', { productId: 2 })).toMatchObject({
      status: 200,
      data: { quantity: 2 },
    })
    await api('POST', 'cart/items', { productId: 1 })
    await api('PATCH', 'cart/items/2', { quantity: 9 })
    expect((await api('GET', 'cart')).data).toEqual({
      items: [
        { productId: 2, quantity: 9 },
        { productId: 1, quantity: 1 },
      ],
    })

    expect((await api('POST', 'cart/items', { productId: 999 })).status).toBe(404)
    expect((await api('DELETE', 'cart/items/2')).status).toBe(204)
    expect((await api('DELETE', 'cart/items/2')).status).toBe(404)
    expect((await api('PATCH', 'cart/items/2', { quantity: 1 })).status).toBe(404)
    expect((await api('DELETE', 'cart')).status).toBe(204)
    expect((await api('GET', 'cart')).data).toEqual({ items: [] })
  })

  test('PATCH changes what is sent, PUT replaces, and a second DELETE is a 404', async ({
    api,
  }) => {
    const made = await api('POST', 'todos', { title: ' Plan ', done: true, dueDate: '2027-03-01' })
    const { id } = made.data
    const path = `todos/${id}`
    expect(made).toMatchObject({ status: 201, headers: { location: `/api/${path}` } })

    await api('PATCH', path, { title: 'Pack' })
    expect((await api('GET', `todos/${id.toUpperCase()}`)).data).toEqual({
      id,
      title: 'Pack',
      done: true,
      dueDate: '2027-03-01',
    })
    expect((await api('PUT', path, { title: 'Go' })).data).toEqual({
      id,
      title: 'Go',
      done: false,
      dueDate: null,
    })
    expect((await api('DELETE', path)).status).toBe(204)
    expect((await api('DELETE', path)).status).toBe(404)
  })

  test('the list is marked and cleared, and a filter that would be ignored is refused', async ({
    api,
  }) => {
    await api('POST', 'todos', { title: 'A' })
    expect((await api('PATCH', 'todos', { done: true })).data).toEqual({ changed: 1 })
    await api('POST', 'todos', { title: 'B' })
    expect((await api('DELETE', 'todos?filter=active')).status).toBe(400)
    expect((await api('PATCH', 'todos?search=A', { done: true })).status).toBe(400)
    expect((await api('DELETE', 'todos')).status).toBe(204)
    expect((await api('GET', 'todos')).data).toMatchObject([{ title: 'B' }])
  })

  test('another visitor can neither see nor change a row', async ({ api, strangersApi }) => {
    const { data: todo } = await api('POST', 'todos', { title: 'Mine', done: true })
    await api('POST', 'cart/items', { productId: 1 })

    // The first of these carries no cookie at all.
    for (const path of ['todos', 'cart'])
      expect((await strangersApi('DELETE', path)).status).toBe(204)
    expect((await strangersApi('GET', 'todos')).data).toEqual([])
    for (const method of ['GET', 'PUT', 'PATCH', 'DELETE']) {
      const body = method.startsWith('P') ? { title: 'Yours' } : undefined
      expect((await strangersApi(method, `todos/${todo.id}`, body)).status).toBe(404)
    }
    expect((await strangersApi('POST', 'todos', { id: todo.id, title: 'Yours' })).status).toBe(201)

    expect((await api('GET', 'todos')).data).toEqual([todo])
    expect((await api('GET', 'cart')).data.items).toHaveLength(1)
  })

  test('under parallel writes, a repeated id makes one todo and a limit holds', async ({ api }) => {
    await api('POST', 'cart/items', { productId: 1 })
    await api('PATCH', 'cart/items/1', { quantity: 90 })
    const adds = await times(20, () => api('POST', 'cart/items', { productId: 1 }))
    expect([countStatus(adds, 200), countStatus(adds, 409)]).toEqual([9, 11])

    const todo = { id: crypto.randomUUID(), title: 'Once' }
    const posts = await times(10, () => api('POST', 'todos', todo))
    expect([countStatus(posts, 201), countStatus(posts, 200)]).toEqual([1, 9])
  })

  test('pages go by number or by cursor, and only a cursor is steady under a delete', async ({
    api,
  }) => {
    const titles = async (query) =>
      (await api('GET', `todos?${query}`)).data.map(({ title }) => title).join('')
    for (const title of 'ABCDE') await api('POST', 'todos', { title, done: title === 'D' })

    const first = await api('GET', 'todos?limit=2')
    expect(first.pagination).toEqual({
      total: 5,
      limit: 2,
      page: 1,
      pageCount: 3,
      nextCursor: expect.any(String),
    })
    expect(await titles('limit=2&page=2')).toBe('CD')
    expect(await titles('limit=2&page=9')).toBe('')
    expect(await titles('filter=Active&search=')).toBe('ABCE')

    await api('DELETE', `todos/${first.data[1].id}`)
    expect(await titles('limit=2&page=2')).toBe('DE')
    expect(await titles(`limit=2&cursor=${first.pagination.nextCursor}`)).toBe('CD')
    expect((await api('GET', 'todos')).pagination).toMatchObject({ limit: 50, nextCursor: null })
  })

  test('search is a plain substring in any letter case', async ({ api }) => {
    for (const title of ['100% Éclair', 'a_b\\c', 'Straße', 'ΟΔΟΣ'])
      await api('POST', 'todos', { title })
    const cases = {
      '%': '100% Éclair',
      ' éCLAIR ': '100% Éclair',
      _: 'a_b\\c',
      '\\': 'a_b\\c',
      STRASSE: 'Straße',
      οδος: 'ΟΔΟΣ',
    }

    for (const [search, title] of Object.entries(cases)) {
      expect((await api('GET', `todos?${new URLSearchParams({ search })}`)).data).toMatchObject([
        { title },
      ])
    }
  })
})
