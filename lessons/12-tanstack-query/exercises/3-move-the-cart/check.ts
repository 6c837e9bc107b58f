import { holdWrites } from '../../../../workshop/contract/network'
import { watchRedux } from '../../../../workshop/contract/probes/redux'
import {
  expect,
  expectAtOnce,
  serverHtml,
  test,
} from '../../../../workshop/exercises/checker/check'

test('the page and the header share one cart, and it is not in Redux', async ({ app, page }) => {
  const redux = await watchRedux(page)
  await app.open('/cart')
  const release = await holdWrites(page)

  await app.cart.add('Notebook')
  await expectAtOnce(
    app.cart.lines,
    'An added product should still show at once, before the server responds',
  ).toHaveCount(1)
  await expectAtOnce(
    app.header.nth(1),
    'The header should read the same cache as the page, and so count the product at once',
  ).toHaveText('1')
  await expectAtOnce(app.saving, 'The header should still show “Saving…”').toBeVisible()
  release()
  await app.saved()

  await app.cart.quantity('Notebook').fill('3')
  await expect(app.header.nth(1), 'The header should follow a new quantity').toHaveText('3')
  await app.cart.remove('Notebook')
  await expect(app.header.nth(1), 'The header should follow a removal').toHaveText('0')

  const actions = (await redux.takeChanges()).map(({ type }) => type)
  expect(
    [...new Set(actions.filter((type) => /execute(Query|Mutation)/.test(type)))],
    'RTK Query should no longer read or write the cart',
  ).toEqual([])
})

test('the server prefetches the cart', async ({ page }) => {
  await page.request.post('/api/cart/items', { data: { productId: 1 } })
  expect(
    /data-testid="header-cart"[^>]*>([^<]*)/.exec(await serverHtml(page, '/counter'))?.[1],
    'The header’s cart should be in the server’s HTML of every page',
  ).toBe('1')
})
