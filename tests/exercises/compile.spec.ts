import { once } from 'node:events'
import http from 'node:http'
import path from 'node:path'
import { test as base, expect } from '@playwright/test'
import { findServerError } from '../../workshop/exercises/compile'

const LESSON = path.join(__dirname, '../../lessons/08-server-actions')

const test = base.extend({
  async server({}, provide) {
    const server = http.createServer().listen(0, '127.0.0.1')
    await once(server, 'listening')
    await provide(Object.assign(server, { url: `http://127.0.0.1:${server.address().port}` }))
    server.closeAllConnections()
    server.close()
  },
})

test('the search for a server error renders one page at a time, and stops at the first', async ({
  server,
}) => {
  const asked = []
  server.on('request', (request, response) => {
    asked.push(request.url)
    response.writeHead(request.url === '/cart' ? 500 : 200).end()
  })
  const pictures = ['/', '/cart', '/todos'].map((page) => ({ page }))

  const failure = await findServerError(LESSON, server.url, { pictures })

  expect(failure.expected).toBe('/cart should compile and answer')
  expect(asked).toEqual(['/', '/cart'])
})

test('of a test that opened no tab, only the pages that it read are searched', async ({
  server,
}) => {
  const asked = []
  server.on('request', (request, response) => {
    asked.push(request.url)
    response.end()
  })
  const steps = ['Send POST /api/todos to the server', 'Send GET /cart to the server']

  await findServerError(LESSON, server.url, { steps: [...steps, ...steps] })

  expect(asked).toEqual(['/cart'])
})
