import { FILLED } from '../../workshop/contract/app'
import { expectAccessible } from '../../workshop/contract/axe'
import { expect, test } from '../../workshop/contract/fixtures'
import { storeEverything } from '../../workshop/contract/seed'
import { needs, slow } from '../../workshop/contract/tags'
import { startRelay } from '../database-relay'

const PRODUCT = 'Backpack'
const suggestions = ({ main }) => main.getByTestId('suggestions')

/** The number of carts with the product, as the open ranking first shows it. */
async function cartsShown({ main }) {
  const card = main.getByTestId('popular-product').filter({ hasText: PRODUCT })
  return Number(/In (\d+) cart/.exec(await card.textContent())[1])
}

test.describe('a cache on the server', needs('serverCache'), () => {
  test('whoever writes sees the write in their cached suggestions at once', async ({
    app,
    page,
  }) => {
    // An empty cart is offered the start of the catalogue.
    await app.open('/popular')
    await expect(suggestions(app)).toContainText('Notebook')
    await expectAccessible(page)

    const emptyCart = () => page.getByRole('button', { name: 'Empty cart' }).click()
    for (const takeOut of [app.cart.remove, emptyCart]) {
      await app.goTo('Cart')
      await app.cart.add('Notebook')
      await app.saved()
      await app.goTo('Popular')
      await expect(suggestions(app)).not.toContainText('Notebook')

      await app.goTo('Cart')
      await takeOut('Notebook')
      await app.saved()
      await page.goBack()
      await expect(suggestions(app)).toContainText('Notebook')
    }
  })

  test('a write expires neither the ranking nor another visitor’s suggestions', async ({
    app,
    newVisitor,
    startInstance,
    lesson,
    sql,
  }) => {
    // A new server has no entry whose minute could end during the test.
    const { url } = await startInstance()
    const other = await newVisitor()
    const owner = await storeEverything(other, { lesson, sql })
    await other.open(`${url}/popular`)
    await expect(suggestions(other)).not.toContainText('Notebook')
    const before = await cartsShown(other)
    // No action makes this change, so only a new query could see it.
    await sql('DELETE FROM "CartItem" WHERE "ownerId" = $1', [owner])

    await app.open(`${url}/cart`)
    await app.cart.add(PRODUCT)
    await app.saved()
    await app.open(`${url}/popular`)
    expect(await cartsShown(app)).toBe(before)

    await other.open(`${url}/popular`)
    await expect(suggestions(other)).not.toContainText('Notebook')
  })

  test(
    'the cached ranking needs no database, while the header and the suggestions wait',
    slow,
    async ({ app, page, newVisitor, startInstance }) => {
      const database = await startRelay()
      const { url } = await startInstance({ databaseUrl: database.url })
      await app.open(`${url}/popular`)
      const before = await cartsShown(app)

      const stranger = await newVisitor()
      const asked = database.slowDown()
      await stranger.page.goto(`${url}/popular`, { waitUntil: 'commit' })
      await asked
      expect(await cartsShown(stranger)).toBe(before)
      await expect(stranger.page).toHaveTitle(/Popular/)
      await expect(stranger.main).toContainText('Loading your suggestions')
      await expect(stranger.header).toHaveText(['–', '–', '–'])
      await expect(stranger.page.locator('html')).not.toHaveAttribute('data-ready')

      database.recover()
      await stranger.ready()
      await expect(stranger.header).toHaveText(['0', '0', '0'])
      await expect(suggestions(stranger)).toContainText('Notebook')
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

    // Only the first visitor's cart has the notebook.
    const suggested = /data-testid="suggestions">Notebook/
    expect(await (await page.request.get('/popular')).text()).not.toMatch(suggested)
    expect(await (await request.get('/popular')).text()).toMatch(suggested)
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

  test('nor does a rejected details form reach the next visitor', async ({
    app,
    page,
    lesson,
    sql,
  }) => {
    await storeEverything(app, { lesson, sql }, 'A surprise for you')
    await app.open('/todos')
    await app.todos.openDetails('A surprise for you')
    await app.details.title.fill('')
    await app.details.save()
    await expect(app.message).toContainText('blank')
    await app.goTo('Counter')

    await storeEverything(app, { lesson, sql }, 'Second')
    await app.counter.press('Add')
    await app.saved()
    await page.goBack()
    await expect(app.main).toContainText('That todo was not found')
  })
})
