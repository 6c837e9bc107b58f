import { startRelay } from '../database-relay'
import { UNTOUCHED } from '../../workshop/contract/app'
import { expect, test } from '../../workshop/contract/fixtures'
import { FAILED_REQUEST } from '../../workshop/contract/network'
import { storeEverything } from '../../workshop/contract/seed'
import { needs, slow, tags, whereDiffers } from '../../workshop/contract/tags'

test.describe('state on the server', needs('storedOnServer'), () => {
  test(
    'a guest is an unguessable HttpOnly cookie, and without it nothing is seen',
    whereDiffers('proxy.ts', 'server/current-owner.ts'),
    async ({ app, context, lesson }) => {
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

      const [{ expires }] = await context.cookies()
      expect(Math.round((expires - Date.now() / 1000) / 86_400), 'Days that it lasts').toBe(365)

      await app.goTo('Todos')
      await app.todos.add('Water the fern')
      await app.sent()
      await app.todos.openDetails('Water the fern')
      const [cookie] = await context.cookies()
      for (const value of ['', 'undefined', cookie.value.slice(1)]) {
        await context.addCookies([{ ...cookie, value }])
        await app.reload()
        await expect(app.main.getByText('That todo was not found')).toBeVisible()
        await expect(app.header).toHaveText(UNTOUCHED)
      }
    },
  )

  test(
    'a stored line whose product is gone is dropped with a message',
    whereDiffers('features/cart/cart.tsx'),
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
})

test(
  'with the database down the app says so plainly, and works once it is back',
  tags(
    slow,
    whereDiffers(
      'app/api/products',
      'app/layout.tsx',
      'features/cart/load-catalogue.ts',
      'pages/cart.tsx',
      'server',
    ),
  ),
  async ({ app, page, lesson, startInstance, browserConsole }) => {
    browserConsole.allow(FAILED_REQUEST, /Minified React error #441|Server Components render/)
    const relay = await startRelay()
    try {
      const { url } = await startInstance({ databaseUrl: relay.url })
      // Where a write waits for the database instead, offline-queue.spec.ts has the case.
      if (lesson.traits.includes('rollsBack')) {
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
      await app.main.getByText('Try again', { exact: true }).click()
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
