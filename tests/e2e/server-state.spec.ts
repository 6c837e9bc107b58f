import { startRelay } from '../database-relay'
import { FILLED, UNTOUCHED } from '../../workshop/contract/app'
import { expect, test } from '../../workshop/contract/fixtures'
import { FAILED_REQUEST } from '../../workshop/contract/network'
import { storeEverything } from '../../workshop/contract/seed'
import { needs, whereDiffers } from '../../workshop/contract/tags'

/** Presses Add once, and returns a function that sends the same request again to any server. */
async function captureAdd(app) {
  await app.open('/counter')
  const sent = app.page.waitForRequest((request) => request.method() === 'POST')
  await app.counter.press('Add')
  await app.saved()
  const request = await sent
  const { origin: _origin, referer: _referer, ...headers } = request.headers()

  return (client, serverUrl) =>
    client.post(serverUrl + new URL(request.url()).pathname, {
      headers,
      data: request.postDataBuffer(),
    })
}

test.describe('state on the server', needs('storedOnServer'), () => {
  test('a guest is an unguessable HttpOnly cookie, and without it nothing is seen', async ({
    app,
    page,
    context,
    lesson,
  }) => {
    const first = await app.open('/')
    expect(first.headers()['cache-control']).toContain('no-store')
    expect(await context.cookies()).toEqual([
      expect.objectContaining({
        name: `${lesson.folder}.guest`,
        value: expect.stringMatching(/^[\w-]{43}$/),
        httpOnly: true,
        sameSite: 'Lax',
        secure: false,
      }),
    ])

    await app.goTo('Todos')
    await app.todos.add('Water the fern')
    await app.todos.openDetails('Water the fern')
    const [cookie] = await context.cookies()
    for (const value of ['', 'undefined', cookie.value.slice(1)]) {
      await context.addCookies([{ ...cookie, value }])
      await app.reload()
      await expect(page.getByText('That todo was not found')).toBeVisible()
      await expect(app.header).toHaveText(UNTOUCHED)
    }
  })

  test(
    'a stored line whose product is gone is dropped with a message',
    whereDiffers('features/cart'),
    async ({ app, lesson, sql }) => {
      const owner = await storeEverything(app, { lesson, sql })
      await sql('INSERT INTO "CartItem" VALUES ($1, 999, 1)', [owner])
      await app.open('/cart')
      await expect(app.message).toContainText('no longer available')
      await expect(app.cart.total).toHaveText('$25.00')
      await app.reload()
      await expect(app.header.nth(1)).toHaveText('2')
    },
  )

  test(
    'two instances serve one visitor in turn, and 200 parallel adds across them give 200',
    whereDiffers('app/api', 'features/counter'),
    async ({ app, page, server, startInstance, lesson, sql }) => {
      const second = await startInstance()
      const urls = [server.url, second.url]
      await storeEverything(app, { lesson, sql })
      await app.open(`${second.url}/counter`)
      await expect(app.header).toHaveText(FILLED)
      await app.counter.press('Reset')

      const add = await captureAdd(app)
      await app.counter.press('Reset')
      await app.saved()
      const answers = await Promise.all(
        Array.from({ length: 200 }, (_, n) => add(page.request, urls[n % 2])),
      )
      expect(answers.filter((answer) => answer.ok())).toHaveLength(200)

      for (const url of urls) {
        await app.open(`${url}/counter`)
        await expect(app.counter.count).toHaveText('200')
      }
    },
  )

  test(
    'fifty visitors at once meet no error, lose no update and see only their own',
    whereDiffers('app/api', 'features/counter', 'server'),
    async ({ app, playwright, server, lesson }) => {
      const add = await captureAdd(app)

      await Promise.all(
        Array.from({ length: 50 }, async (_, index) => {
          const visitor = await playwright.request.newContext()
          const adds = (index % 3) + 1
          await visitor.get(server.url)
          const answers = await Promise.all(
            Array.from({ length: adds }, () => add(visitor, server.url)),
          )
          expect(answers.map((answer) => answer.status())).toEqual(Array(adds).fill(200))

          const viaApi = lesson.traits.includes('restApi')
          const seen = await (
            await visitor.get(server.url + (viaApi ? '/api/counter' : '/counter'))
          ).text()
          expect(seen).toContain(
            viaApi ? `"count":${adds},` : `data-testid="header-count">${adds}<`,
          )
          await visitor.dispose()
        }),
      )
    },
  )
})

test(
  'with the database down the app says so plainly, and works once it is back',
  whereDiffers(
    'app/api/products',
    'app/layout.tsx',
    'features/cart/load-catalogue.ts',
    'pages/cart.tsx',
    'server',
  ),
  async ({ app, page, lesson, startInstance, browserConsole }) => {
    browserConsole.allow(FAILED_REQUEST, /Minified React error #441|Server Components render/)
    const relay = await startRelay()
    try {
      const { url } = await startInstance({ databaseUrl: relay.url })
      if (lesson.capabilities.storedOnServer) {
        await app.open(`${url}/counter`)
        relay.takeDown()
        await app.counter.press('Add')
        await expect(app.message).toContainText('The database is not answering')
        await expect(app.counter.count).toHaveText('0')
      }

      relay.takeDown()
      await app.open(`${url}/cart`)
      await expect(page.getByRole('main')).toContainText('database is not answering')
      expect(await page.content()).not.toMatch(/prisma\.|ECONN|postgres(ql)?:\/\//i)

      relay.bringBack()
      await page.getByText('Try again', { exact: true }).click()
      await expect(app.cart.products).toHaveCount(12)
      await app.ready()
      await app.cart.add('Mug')
      await app.saved()
      await expect(app.cart.total).toHaveText('$16.00')
    } finally {
      relay.close()
    }
  },
)
