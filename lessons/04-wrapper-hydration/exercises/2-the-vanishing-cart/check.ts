import { expect, serverHtml, test } from '../../../../workshop/exercises/checker/check'
import { watchRedux } from '../../../../workshop/contract/probes/redux'

test('the cart survives a product page, which still gets its data from the server', async ({
  app,
  page,
}) => {
  const redux = await watchRedux(page)
  expect(
    (await serverHtml(page, '/cart')).includes('Add Mug to cart'),
    'The products should still be in the server’s HTML',
  ).toBe(true)
  await app.open('/cart')
  await app.cart.add('Mug', 'Mug')
  await page.getByRole('link', { name: 'Desk lamp' }).click()
  await expect(page.getByRole('heading', { level: 1 }), 'The link should open the lamp').toHaveText(
    'Desk lamp',
  )

  expect(
    (await redux.state()).cart.items,
    'Opening a product should leave the two mugs in the cart',
  ).toEqual([{ productId: 9, quantity: 2 }])
})
