import { expect, test } from '../../../../workshop/exercises/checker/check'
import { watchRedux } from '../../../../workshop/contract/probes/redux'

test('a static product page keeps the cart, by link and directly', async ({ app, page }) => {
  const redux = await watchRedux(page)
  await app.open('/cart')
  await app.cart.add('Mug', 'Mug', 'Fern')
  await page.getByRole('link', { name: 'Desk lamp' }).click()
  await expect(page.getByRole('heading', { level: 1 }), 'The link should open the lamp').toHaveText(
    'Desk lamp',
  )
  const { items } = (await redux.state()).cart
  expect(
    items.reduce((units, { quantity }) => units + quantity, 0),
    'A product page opened by a link should keep the three units in the cart',
  ).toBe(3)

  await app.reload()
  await expect(app.header.nth(1), 'Opened directly, it should show them too').toHaveText('3')
  expect(
    await page.evaluate(() => window.__NEXT_DATA__.gsp),
    'The product page should still use getStaticProps',
  ).toBe(true)
  await app.cart.add('Desk lamp')
  await app.goTo('Cart')
  await expect(app.cart.total, 'Adding the lamp there should keep the other lines').toHaveText(
    '$118.50',
  )
})
