import { watchRedux } from '../../../../workshop/contract/probes/redux'
import { expect, expectAtOnce, test } from '../../../../workshop/exercises/checker/check'

test('the cart is in a store that is persisted and watched', async ({
  app,
  page,
  lesson,
  newTab,
}) => {
  const key = `${lesson.folder}:cart`
  const devTools = await watchRedux(page)
  await app.open('/cart')
  await app.cart.add('Mug')
  await expectAtOnce(app.cart.lines, 'Adding a mug should put a line in the cart').toHaveCount(1)

  expect(
    await page.evaluate((key) => JSON.parse(localStorage.getItem(key)), key),
    'The persist middleware should store the items, with version 1',
  ).toEqual({ state: { items: [{ productId: 9, quantity: 1 }] }, version: 1 })

  const changes = (await devTools.reports()).filter(({ state }) =>
    JSON.stringify(state).includes('"items":'),
  )
  expect(
    changes.map(({ type }) => type),
    'DevTools should see the change, under a name',
  ).toContainEqual(expect.not.stringMatching(/anonymous$/))

  const { type, state, jumpTo } = changes.at(-1)
  const cart = { items: [{ productId: 1, quantity: 4 }] }
  // With the option `store`, the state comes under that name.
  const replaced = 'items' in state ? cart : { ...state, [type.split('/')[0]]: cart }
  await test.step('Put four notebooks in the store, as DevTools can', () => jumpTo(replaced))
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
