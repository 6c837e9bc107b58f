import catalogue from '../../prisma/catalogue.json'
import samples from '../fixtures/browser-state.json'
import { expect, test } from '../../workshop/contract/fixtures'
import { recordStates } from '../../workshop/contract/network'
import { id, needs } from '../../workshop/contract/tags'

const encode = (state) => encodeURIComponent(JSON.stringify(state))

test.describe('state in cookies', needs('stateCookies'), () => {
  let setCookies

  test.beforeEach(({ context, lesson, baseURL }) => {
    setCookies = (values) =>
      context.addCookies(
        Object.entries(values).map(([name, value]) => ({
          name: `${lesson.folder}.${name}`,
          value,
          url: baseURL,
        })),
      )
  })

  test('stored cookies open whole, less a product that is gone', async ({ app }) => {
    await setCookies(samples.cookies)
    await app.open('/cart')
    await expect(app.message).toContainText('no longer available')
    await expect(app.cart.total).toHaveText('$25.00')
    await app.open('/counter')
    await expect(app.header).toHaveText(['3.5', '2', '0'])
    await expect(app.counter.modifier).toHaveValue('4')
  })

  test(
    'nothing flashes between the first HTML and the running page',
    id('no-flash'),
    async ({ app, page }) => {
      await setCookies({
        counter: samples.cookies.counter,
        cart: encode({ items: [{ productId: 1, quantity: 2 }] }),
      })
      let runScripts
      const allowed = new Promise((resolve) => (runScripts = resolve))
      await page.route('**/*.js', (route) => allowed.then(() => route.continue()))
      await page.goto('/cart', { waitUntil: 'commit' })
      // An exercise's check runs under `next dev`, which hides the body until its scripts run.
      await expect(page.getByTestId('cart-total')).toBeAttached()

      const states = await recordStates(
        page,
        '[data-testid=header-count], [data-testid=cart-total]',
      )
      runScripts()
      await app.ready()
      expect((await states()).filter(Boolean)).toEqual(['3.5,$25.00'])
    },
  )

  test('a damaged cookie is a fresh start for its feature alone', async ({ app }) => {
    const damaged = [
      samples.cookies.cart.slice(0, -2),
      samples.cookies.cart.slice(0, -6),
      'null',
      encode({ items: [{ productId: 1, quantity: -5 }] }),
      encode({ items: 'many' }),
    ]
    for (const [index, cart] of damaged.entries()) {
      await setCookies({ counter: samples.cookies.counter, cart })
      expect((await app.open(index % 2 ? '/products/mug' : '/cart')).status()).toBe(200)
      await expect(app.message).toContainText('could not be read')
      await app.cart.add('Mug')
      await expect(app.header).toHaveText(['3.5', '1', '0'])
    }
  })

  test('a forged cookie cannot set a price', id('forged-cookie'), async ({ app }) => {
    const item = { productId: 1, quantity: 2, priceCents: 1, product: { priceCents: 1 } }
    await setCookies({
      cart: encode({ items: [item], totalCents: 1 }),
      catalogue: encode({ products: [] }),
    })
    await app.open('/cart')
    await expect(app.cart.total).toHaveText('$25.00')
  })

  test('the largest possible cart fits', async ({ app }) => {
    const [last, ...others] = catalogue
    const items = others.map(({ id }) => ({ productId: id, quantity: 99 }))
    await setCookies({ cart: encode({ items }) })
    await app.open('/cart')
    await app.cart.add(last.name)
    await app.cart.quantity(last.name).fill('99')
    await app.reload()
    await expect(app.header.nth(1)).toHaveText(String(12 * 99))
  })

  test('a cookie outlasts the browser, and is sent after a link from another site', async ({
    app,
    context,
  }) => {
    await app.open('/counter')
    await app.counter.press('Add')
    await expect.poll(() => context.cookies()).toHaveLength(1)

    const [{ expires, sameSite }] = await context.cookies()
    const days = Math.round((expires - Date.now() / 1000) / 86_400)
    expect({ days, sameSite }).toEqual({ days: 365, sameSite: 'Lax' })
  })

  test('a visit renews every cookie, and changes none', async ({
    app,
    context,
    lesson,
    baseURL,
  }) => {
    const tomorrow = Date.now() / 1000 + 86_400
    const old = Object.entries(samples.cookies).map(([name, value]) => ({
      name: `${lesson.folder}.${name}`,
      value,
    }))
    await context.addCookies(old.map((cookie) => ({ ...cookie, url: baseURL, expires: tomorrow })))
    await app.open('/todos')

    const renewed = (await context.cookies()).map(({ name, value, expires, sameSite }) => {
      return { name, value, sameSite, days: Math.round((expires - Date.now() / 1000) / 86_400) }
    })
    expect(new Set(renewed)).toEqual(
      new Set(old.map((cookie) => ({ ...cookie, sameSite: 'Lax', days: 365 }))),
    )
  })

  test('on HTTPS a new cookie is Secure, and so is a renewed one', async ({
    app,
    page,
    context,
    baseURL,
  }) => {
    const secureUrl = baseURL.replace('http:', 'https:')
    // This stands for a proxy that ends TLS.
    await page.route(`${secureUrl}/**`, async (route) => {
      // For "localhost" Playwright asks DNS for an IPv6 address, and a lost query outlasts Next.js's
      // wait for its scripts. Those need no cookie, so they can go by number.
      const url = route
        .request()
        .url()
        .replace(secureUrl, baseURL)
        .replace(/localhost(?=:\d+\/_next\/static)/, '127.0.0.1')
      await route.fulfill({ response: await route.fetch({ url }) })
    })
    await setCookies({ modifier: samples.cookies.modifier })
    await app.open(`${secureUrl}/counter`)
    await app.counter.press('Add')

    const secure = async () => (await context.cookies()).map(({ secure }) => secure)
    await expect.poll(secure).toEqual([true, true])
    await page.unrouteAll({ behavior: 'ignoreErrors' })
  })

  test('no open tab stores a deleted cookie again', async ({ app, context, newTab }) => {
    await setCookies({
      counter: samples.cookies.counter,
      cart: encode({ items: [{ productId: 1, quantity: 2 }] }),
    })
    const other = await newTab()
    await other.open('/counter')
    await app.open('/counter')
    await context.clearCookies()

    // The count is still in this tab's memory, and the cart only in the other's.
    await app.counter.press('Add')
    await app.open('/cart')
    await app.cart.add('Mug')
    await expect(other.header).toHaveText(['1', '1', '0'])
    await app.reload()
    await expect(app.header).toHaveText(['1', '1', '0'])
  })

  test('while cookies are refused, changes still add up in memory', async ({ app, page }) => {
    await page.addInitScript(() => {
      Object.defineProperty(document, 'cookie', { get: () => '', set() {} })
    })
    await app.open('/counter')
    await app.counter.press('Add')
    await app.counter.press('Add')
    await expect(app.counter.count).toHaveText('2')
    await expect(app.message).toContainText('not saving')
  })

  test('a write that would pass 4 KB is not lost in silence', async ({ app }) => {
    await setCookies({ cart: encode({ items: [], padding: 'x'.repeat(4010) }) })
    await app.open('/cart')
    await app.cart.add('Mug')
    await expect(app.message).toContainText('not saving')
  })
})
