import { once } from 'node:events'
import http from 'node:http'
import { apiFor } from '../../workshop/contract/api'
import { expectAccessible } from '../../workshop/contract/axe'
import { test as base, expect } from '../../workshop/contract/fixtures'
import { FAILED_REQUEST } from '../../workshop/contract/network'
import { shellSaved } from '../../workshop/contract/offline'
import { needs, slow } from '../../workshop/contract/tags'

const test = base.extend({
  /** A port that serves the lesson, until a test gives it another `handler` or an `edit`. */
  async port({ server }, provide) {
    const port = {
      edit: (html) => html,
      editScript: (script) => script,
      async handler(request, response) {
        const answer = await fetch(server.url + request.url, { headers: { ...request.headers } })
        const body = Buffer.from(await answer.arrayBuffer())
        const type = answer.headers.get('content-type') ?? ''
        const edit = type.includes('html') ? port.edit : type.includes('script') && port.editScript
        for (const name of ['content-type', 'service-worker-allowed', 'x-app-id']) {
          if (answer.headers.has(name)) response.setHeader(name, answer.headers.get(name))
        }
        response.writeHead(answer.status).end(edit ? edit(String(body)) : body)
      },
    }
    const listener = http.createServer((request, response) =>
      Promise.resolve(port.handler(request, response)).catch(() => response.destroy()),
    )
    await once(listener.listen(0, '127.0.0.1'), 'listening')
    await provide(Object.assign(port, { url: `http://127.0.0.1:${listener.address().port}` }))
    listener.close().closeAllConnections()
  },
})

const hangUp = (_request, response) => void response.destroy()

test.describe('the service worker', needs('offlineQueue'), () => {
  // Offline, Next.js reports that a link falls back to a page load.
  test.beforeEach(({ browserConsole }) => browserConsole.allow(FAILED_REQUEST, /Failed to fetch/))

  test('after one visit every page opens offline, even that of a new todo', async ({
    newVisitor,
  }) => {
    const app = await newVisitor()
    const context = app.page.context()
    await app.open('/counter')
    await shellSaved(app.page)
    await context.setOffline(true)

    await app.open('/cart')
    await app.cart.add('Mug')
    await app.open('/todos?filter=active')
    await app.todos.add('Plan')
    await app.saved()
    await app.todos.openDetails('Plan')
    await app.details.dueDate.fill('2027-03-01')
    await app.details.save()
    await expect(app.todos.rows).toHaveText(['PlanMar 1, 2027'])
    await expect(app.queued).toContainText('3 changes')
    await expect(app.header).toHaveText(['0', '1', '1'])
    await expectAccessible(app.page)

    await context.setOffline(false)
    await app.sent()
    const { data } = await apiFor(context.request)('GET', 'todos')
    expect(data).toMatchObject([{ title: 'Plan', dueDate: '2027-03-01' }])
  })

  test(
    'it shows an edit at once, and saves it in place of the old shell',
    slow,
    async ({ newVisitor, port, lesson }) => {
      const app = await newVisitor()
      const { page } = app
      await app.open(`${port.url}/counter`)
      await shellSaved(page)
      const oldScript = '/_next/static/chunks/old.js'
      await page.evaluate(
        async ([name, path]) => (await caches.open(name)).put(path, new Response('')),
        [lesson.folder, oldScript],
      )

      port.edit = (html) => `${html}<script>window.isEdited = true</script>`
      await app.reload()
      expect(await page.evaluate('window.isEdited')).toBe(true)
      await expect
        .poll(() => page.evaluate(async (path) => Boolean(await caches.match(path)), oldScript))
        .toBe(false)

      port.handler = hangUp
      await app.reload()
      expect(await page.evaluate('window.isEdited')).toBe(true)
      await expect(app.counter.count).toHaveText('0')
    },
  )

  test(
    'it saves scripts that a host serves as immutable assets',
    slow,
    async ({ newVisitor, port }) => {
      // Next.js names them so only when it builds for a host that has an adapter.
      port.edit = port.editScript = (text) =>
        text.replaceAll('static/chunks/', 'static/immutable/chunks/')
      const serve = port.handler
      port.handler = (request, response) =>
        serve(Object.assign(request, { url: request.url.replace('/immutable/', '/') }), response)
      const app = await newVisitor()
      await app.open(`${port.url}/counter`)
      await shellSaved(app.page)

      port.handler = hangUp
      await app.reload()
      await expect(app.counter.count).toHaveText('0')
    },
  )

  test(
    'it opens the app behind a proxy’s error page, but gives way to another app on its port',
    slow,
    async ({ newVisitor, port, lesson }) => {
      const app = await newVisitor()
      const { page } = app
      await app.open(`${port.url}/counter`)
      await shellSaved(page)
      const leftBehind = () =>
        page.evaluate(
          async (name) => ({
            worker: Boolean(await navigator.serviceWorker.getRegistration()),
            shell: await caches.has(name),
          }),
          lesson.folder,
        )

      const otherPage = (status) => (_request, response) =>
        response.writeHead(status, { 'content-type': 'text/html' }).end('<h1>Other</h1>')

      for (const status of [502, 403, 404]) {
        port.handler = otherPage(status)
        await app.reload()
        await expect(app.counter.count, `Behind a ${status}`).toHaveText('0')
        expect(await leftBehind()).toEqual({ worker: true, shell: true })
      }

      port.handler = otherPage(200)
      await page.reload()
      await expect(page.getByRole('heading')).toHaveText('Other')
      expect(await leftBehind()).toEqual({ worker: false, shell: false })

      port.handler = hangUp
      await expect(page.reload()).rejects.toThrow('ERR_EMPTY_RESPONSE')
    },
  )
})
