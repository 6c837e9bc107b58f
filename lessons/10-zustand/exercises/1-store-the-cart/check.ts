import { expect, test } from '../../../../workshop/exercises/checker/check'

/** Runs in the page, in place of the extension that Zustand's `devtools` connects to. */
function standInForDevTools() {
  window.cartChanges = []
  function connect() {
    let listener
    return {
      init() {},
      subscribe: (given) => void (listener = given),
      send(action, state) {
        // With the option `store`, the state comes under that name.
        const wrap = (cart) => ('items' in state ? cart : { [action.type.split('/')[0]]: cart })
        if (!JSON.stringify(state).includes('"items":')) return
        window.cartChanges.push(action.type)
        window.replaceCart = (cart) =>
          listener({
            type: 'DISPATCH',
            payload: { type: 'JUMP_TO_STATE' },
            state: JSON.stringify(wrap(cart)),
          })
      },
    }
  }
  window.__REDUX_DEVTOOLS_EXTENSION__ = { connect }
}

test('the cart is in a store that is persisted and watched', async ({
  app,
  page,
  lesson,
  newTab,
}) => {
  const key = `${lesson.folder}:cart`
  await page.addInitScript(standInForDevTools)
  await app.open('/cart')
  await app.cart.add('Mug')
  expect(await app.cart.lines.count(), 'Adding a mug should put a line in the cart').toBe(1)

  expect(
    await page.evaluate((key) => JSON.parse(localStorage.getItem(key)), key),
    'The persist middleware should store the items, with version 1',
  ).toEqual({ state: { items: [{ productId: 9, quantity: 1 }] }, version: 1 })

  expect(
    await page.evaluate(() => window.cartChanges),
    'DevTools should see the change, under a name',
  ).toContainEqual(expect.not.stringMatching(/anonymous$/))

  await test.step('Put four notebooks in the store, as DevTools can', () =>
    page.evaluate(() => window.replaceCart({ items: [{ productId: 1, quantity: 4 }] })))
  await expect(
    app.cart.total,
    'The page should follow the store when DevTools changes it',
  ).toHaveText('$50.00')

  const other = await newTab()
  await other.open('/cart')
  await other.cart.add('Fern')
  await expect(app.cart.quantity('Fern'), 'The cart should follow another tab').toHaveValue('1')
  await other.page.close()

  const damaged = JSON.stringify({ state: { items: [{ productId: 1, quantity: -5 }] }, version: 1 })
  await test.step('Store a cart with a quantity of -5', () =>
    page.evaluate((entry) => localStorage.setItem(...entry), [key, damaged]))
  await app.reload()
  await expect(app.message, 'A stored quantity of -5 should be set aside').toContainText(
    'set aside',
  )
})
