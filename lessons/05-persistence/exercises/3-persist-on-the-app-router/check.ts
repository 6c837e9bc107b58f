import { FILLED, fillEverything } from '../../../../workshop/contract/app'
import { expect, serverHtml, test } from '../../../../workshop/exercises/checker/check'
import { watchRedux } from '../../../../workshop/contract/probes/redux'

test('redux-persist restores the store after a reload', async ({ app, page }) => {
  const redux = await watchRedux(page)
  await fillEverything(app)
  await app.open('/cart')
  await expect(app.header, 'The count, the cart and the todos should survive a reload').toHaveText(
    FILLED,
  )
  expect(
    (await redux.state()).cart._persist?.rehydrated,
    'redux-persist should have restored the cart',
  ).toBe(true)
  expect(
    await page.locator('#__NEXT_DATA__').count(),
    'The page should not come from the Pages Router',
  ).toBe(0)
})

test('the server sends real markup, and stored state is waited for', async ({ page }) => {
  const html = await serverHtml(page, '/cart')
  expect(
    html.split('data-testid="product"').length - 1,
    'The server’s HTML for /cart should show twelve products',
  ).toBe(12)

  const details = await serverHtml(page, `/todos/${crypto.randomUUID()}`)
  expect(
    /Loading the todo|not found/.exec(
      details.replaceAll('<!-- -->', '').match(/<main.*<\/main>/s)?.[0],
    )?.[0],
    'Before storage is read, a todo’s page should say that it is loading',
  ).toBe('Loading the todo')
})
