import { FILLED } from '../../workshop/contract/app'
import { expectAccessible } from '../../workshop/contract/axe'
import { expect, test } from '../../workshop/contract/fixtures'
import { storeEverything } from '../../workshop/contract/seed'
import { needs, slow } from '../../workshop/contract/tags'
import { startRelay } from '../database-relay'

// Tests that run at the same time share the ranking, and no other file puts this in a cart.
const PRODUCT = 'Backpack'

/** The number of carts with the product, as the open ranking first shows it. */
async function cartsShown({ page }) {
  const card = page.getByTestId('popular-product').filter({ hasText: PRODUCT, visible: true })
  return Number(/In (\d+) cart/.exec(await card.textContent())[1])
}

test.describe('a cache on the server', needs('serverCache'), () => {
  test('whoever writes sees the write in the cached ranking at once', async ({ app, page }) => {
    await app.open('/popular')
    const before = await cartsShown(app)
    await expectAccessible(page)

    await app.goTo('Cart')
    await app.cart.add(PRODUCT, PRODUCT)
    await app.saved()
    await app.goTo('Popular')
    expect(await cartsShown(app)).toBe(before + 1)

    await app.goTo('Cart')
    await app.cart.remove(PRODUCT)
    await app.open('/popular')
    expect(await cartsShown(app)).toBe(before)
  })

  test(
    'each instance keeps its own ranking, which needs no database while the header waits',
    slow,
    async ({ app, page, newVisitor, startInstance }) => {
      const database = await startRelay()
      const { url } = await startInstance({ databaseUrl: database.url })
      await app.open(`${url}/popular`)
      const before = await cartsShown(app)
      await app.open('/cart')
      await app.cart.add(PRODUCT)
      await app.saved()

      const stranger = await newVisitor()
      const asked = database.slowDown()
      await stranger.page.goto(`${url}/popular`, { waitUntil: 'commit' })
      await asked
      expect(await cartsShown(stranger)).toBe(before)
      await expect(stranger.page).toHaveTitle(/Popular/)
      await expect(stranger.header).toHaveText(['–', '–', '–'])
      await expect(stranger.page.locator('html')).not.toHaveAttribute('data-ready')

      database.recover()
      await stranger.ready()
      expect(await stranger.header.allTextContents()).toEqual(['0', '0', '0'])
      await app.cart.remove(PRODUCT)
      await app.saved()
      await Promise.all([stranger.page.close(), page.close()])
      database.close()
    },
  )

  test('nothing of one visitor is in the next one’s pages', async ({
    app,
    page,
    request,
    lesson,
    sql,
  }) => {
    const title = crypto.randomUUID()
    await storeEverything(app, { lesson, sql }, title)
    const [{ id }] = await sql('SELECT id FROM "Todo" WHERE title = $1', [title])
    const numbersIn = (html) => [...html.matchAll(/data-testid="(?:header-\w+|count)"[^>]*>(\d+)/g)]

    for (const path of ['/', '/counter', '/cart', '/todos', `/todos/${id}`, '/popular']) {
      const own = await (await page.request.get(path)).text()
      expect(new Set(numbersIn(own).map(([, number]) => number)), path).toEqual(new Set(FILLED))

      const next = await (await request.get(path)).text()
      expect(new Set(numbersIn(next).map(([, number]) => number)), path).toEqual(new Set(['0']))
      expect(next, path).not.toContain(title)
      expect(next, path).not.toContain('data-testid="cart-line"')
    }
  })

  test('a draft stays for its visitor, and never reaches the next', async ({
    app,
    page,
    lesson,
    sql,
  }) => {
    await app.open('/todos')
    await app.todos.entry.fill('A surprise for you')
    await app.goTo('Counter')
    await app.goTo('Todos')
    await expect(app.todos.entry).toHaveValue('A surprise for you')

    async function writeAndGoBack() {
      await app.counter.press('Add')
      await app.saved()
      await page.goBack()
    }

    for (const [title, comeBack] of [
      ['Second', () => app.goTo('Todos')],
      ['Third', writeAndGoBack],
    ]) {
      await app.todos.entry.fill('A surprise for you')
      await app.goTo('Counter')
      await storeEverything(app, { lesson, sql }, title)
      await comeBack()
      await expect(app.todos.titles).toHaveText([title])
      await expect(app.todos.entry).toHaveValue('')
    }
  })
})
