import { once } from 'node:events'
import http from 'node:http'
import { startRelay } from '../../database-relay'
import { apiFor, test } from '../../../workshop/contract/api'
import { expect } from '../../../workshop/contract/fixtures'
import { needs, slow, tags, whereDiffers } from '../../../workshop/contract/tags'

const raw = (text) => Buffer.from(text)

test.describe('the REST API', tags(needs('restApi'), whereDiffers('app/api')), () => {
  test('bad input is a 400 that names its cause', async ({ api }) => {
    const cases = [
      ['POST', 'todos', raw('{"title":'), 'not valid JSON'],
      ['POST', 'todos', raw(''), 'expected object, received undefined'],
      ['POST', 'todos', raw('null'), 'expected object'],
      ['POST', 'todos', Buffer.from('{"title":"é"}', 'latin1'), 'UTF-8'],
      ['POST', 'todos', Buffer.from('{"title":"A"}', 'utf16le'), 'UTF-8'],
      ['POST', 'todos', { title: 'A', ownerId: 'x' }, '"ownerId" is not a known field'],
      ['POST', 'todos', { title: 5 }, 'title'],
      ['POST', 'todos', { title: ' ' }, 'blank'],
      ['POST', 'todos', { title: 'x'.repeat(201) }, '200'],
      ['POST', 'todos', { title: 'a\0b' }, 'not text'],
      ['POST', 'todos', raw('{"title":"\\ud800"}'), 'not text'],
      ['POST', 'todos', { title: 'A', id: '1' }, 'UUID'],
      ['POST', 'todos', { title: 'A', done: 'true' }, 'done'],
      ['POST', 'todos', { title: 'A', dueDate: '2027-02-30' }, 'real day'],
      ['GET', 'todos/1', undefined, 'UUID'],
      ['GET', 'todos?limit=1001', undefined, 'limit'],
      ['GET', 'todos?page=0', undefined, 'page'],
      ['GET', 'todos?cursor=99999999999999999999', undefined, 'cursor'],
      ['GET', 'todos?cursor=1&page=1', undefined, 'not both'],
      ['GET', 'todos?filter=late', undefined, 'filter'],
      ['GET', 'todos?search=%00', undefined, 'not text'],
      ['POST', 'counter', { operation: 'square' }, 'operation'],
      ['PATCH', 'counter', { modifier: 21 }, '0 to 20'],
      ['PATCH', 'counter', { modifier: '2' }, '0 to 20'],
      ['PATCH', 'counter', {}, 'modifier'],
      ['POST', 'cart/items', { productId: 2 ** 31 }, 'productId'],
      ['PATCH', 'cart/items/1', { quantity: 100 }, '1 to 99'],
      ['DELETE', 'cart/items/mug', undefined, 'productId'],
    ]
    for (const [method, path, body, cause] of cases) {
      const { status, error } = await api(method, path, body)
      expect
        .soft([status, error?.message], `${method} ${path}`)
        .toEqual([400, expect.stringContaining(cause)])
    }

    const { error } = await api('POST', 'todos', { title: '', dueDate: 'soon' })
    expect(Object.keys(error.fields)).toEqual(['title', 'dueDate'])
    expect((await api('GET', 'todos')).data).toEqual([])
  })

  test('JSON is read as other tools send it', async ({ api }) => {
    const json = '{\r\n  "title": "Café €"\r\n}\r\n'
    const bodies = [
      [raw(`\uFEFF${json}`), 'application/json'],
      [raw(json), 'Application/JSON; charset="UTF-8"'],
      [raw(json), 'application/x-www-form-urlencoded'],
    ]
    for (const [body, type] of bodies) {
      expect(await api('POST', 'todos', body, { 'content-type': type })).toMatchObject({
        status: 201,
        data: { title: 'Café €' },
      })
    }
  })

  test('a write from another site is a 403, and another method a 405', async ({ api, baseURL }) => {
    for (const origin of ['https://elsewhere.invalid', 'http://localhost:1', 'null']) {
      expect((await api('POST', 'todos', { title: 'A' }, { origin })).status).toBe(403)
    }
    expect((await api('POST', 'todos', { title: 'A' }, { origin: baseURL })).status).toBe(201)
    expect((await api('PUT', 'cart')).status).toBe(405)
  })

  test('a body past 64 KB is a 413 before the rest of it is sent', async ({ api, baseURL }) => {
    expect((await api('POST', 'todos', raw('{"title":"A"}'.padEnd(64 * 1024)))).status).toBe(201)

    for (const headers of [{ 'content-length': 2 ** 30 }, { 'transfer-encoding': 'chunked' }]) {
      // The request is never ended, so a server that waited for the rest would never answer.
      const request = http.request(`${baseURL}/api/todos`, { method: 'POST', headers })
      request.write(' '.repeat(64 * 1024 + 1))
      const [response] = await once(request, 'response')
      expect(response.statusCode).toBe(413)
      request.destroy()
    }
  })

  test(
    'with the database down it answers 503 with no internals',
    slow,
    async ({ playwright, startInstance }) => {
      const relay = await startRelay()
      relay.takeDown()
      const { url } = await startInstance({ databaseUrl: relay.url })
      const api = apiFor(await playwright.request.newContext({ baseURL: url }))
      const answers = [
        await api('GET', 'todos'),
        await api('POST', 'counter', { operation: 'add' }),
      ]
      relay.close()

      for (const { status, error } of answers) {
        expect([status, error]).toEqual([
          503,
          { message: 'The database is not answering. Try again in a moment.' },
        ])
      }
    },
  )
})
