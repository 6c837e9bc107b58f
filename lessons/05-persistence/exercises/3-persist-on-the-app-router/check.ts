import { FILLED, fillEverything } from '../../../../workshop/contract/app'
import {
  expect,
  expectAtOnce,
  serverHtml,
  test,
} from '../../../../workshop/exercises/checker/check'
import { watchRedux } from '../../../../workshop/contract/probes/redux'

test('redux-persist restores the store, and two tabs keep in step', async ({
  app,
  page,
  newTab,
}) => {
  const redux = await watchRedux(page)
  await fillEverything(app)
  await app.open('/cart')
  await expectAtOnce(
    app.header,
    'The count, the cart and the todos should survive a reload',
  ).toHaveText(FILLED)
  expect(
    (await redux.state()).cart._persist?.rehydrated,
    'redux-persist should have restored the cart',
  ).toBe(true)
  expect(
    await page.locator('#__NEXT_DATA__').count(),
    'The page should not come from the Pages Router',
  ).toBe(0)

  const other = await newTab()
  await other.open('/cart')
  await other.cart.add('Mug')
  await page.bringToFront()
  await app.cart.add('Mug')
  for (const tab of [app, other]) {
    await expect(tab.header, 'What each tab adds should appear once in every tab').toHaveText([
      '7',
      '4',
      '1',
    ])
  }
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
