import { expect, test } from '../../../../workshop/exercises/checker/check'
import { watchRedux } from '../../../../workshop/contract/probes/redux'

test('the gift is in its visitor’s HTML, and in nobody else’s', async ({
  app,
  page,
  newVisitor,
}) => {
  const redux = await watchRedux(page)
  await page.request.get('/gift')
  const storageState = await page.context().storageState()
  const lucky = await newVisitor({ javaScriptEnabled: false, storageState })
  const stranger = await newVisitor({ javaScriptEnabled: false })

  await lucky.open('/counter')
  expect(
    await lucky.header.nth(1).textContent(),
    'The HTML of a visitor with the gift should count one item',
  ).toBe('1')
  await stranger.open('/counter')
  expect(
    await stranger.header.nth(1).textContent(),
    'The next visitor’s HTML should have an empty cart',
  ).toBe('0')

  await app.open('/cart')
  expect(
    (await redux.state()).cart.items,
    'In the browser, the store should hold exactly one mug',
  ).toEqual([{ productId: 9, quantity: 1 }])
})
