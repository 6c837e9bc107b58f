import { expect, serverHtml, test } from '../../../../workshop/exercises/checker/check'
import { watchRedux } from '../../../../workshop/contract/probes/redux'

const NOTICE = 'Free delivery on orders over $50.'

test('the notice is in the HTML of every kind of page', async ({ page }) => {
  for (const path of ['/counter', '/cart', '/products/mug']) {
    const shown =
      /data-testid="notice"[^>]*>([^<]*)/.exec(await serverHtml(page, path))?.[1] ?? 'no notice'
    expect(shown, `The server’s HTML for ${path} should show the notice`).toBe(NOTICE)
  }
})

test('a static page hydrates twice, and the two states merge', async ({ app, page }) => {
  const redux = await watchRedux(page)
  const heading = page.getByRole('heading', { level: 1 })
  await app.open('/products/mug')
  await expect(heading, 'The product should survive both hydrations').toHaveText('Mug')
  const hydrations = (await redux.takeChanges()).filter(({ type }) => type.includes('HYDRATE'))
  expect(
    hydrations.flatMap(({ slices }) => slices),
    'HYDRATE should bring both the app’s notice and the page’s catalogue',
  ).toEqual(expect.arrayContaining(['notice', 'catalogue']))
  await expect(page.getByTestId('notice'), 'The notice should survive both too').toHaveText(NOTICE)

  await app.cart.add('Mug')
  await app.goTo('Counter')
  await app.goTo('Cart')
  await page.getByRole('link', { name: 'Desk lamp' }).click()
  await expect(heading, 'A link should open a product too').toHaveText('Desk lamp')
  await expect(page.getByTestId('notice'), 'The notice should stay after a link').toHaveText(NOTICE)
  await expect(app.header.nth(1), 'The cart should stay after a link').toHaveText('1')
})
