import { expect, test } from '../../../../workshop/exercises/checker/check'
import { hookHolding } from '../../../../workshop/contract/probes/react'
import { recordRequests } from '../../../../workshop/contract/probes/requests'

test('the catalogue is fetched on the first visit to the cart, and kept', async ({ app, page }) => {
  const requests = recordRequests(page, '/api/products')
  await app.open('/counter')
  await app.goTo('Todos')
  expect(requests(), 'Pages other than the cart should not fetch the catalogue').toEqual([])

  await app.goTo('Cart')
  await expect(app.cart.products, 'The cart should show the twelve products').toHaveCount(12)
  // Next.js keeps the three most recent pages, so it takes three others to unmount the cart.
  await app.goTo('Counter')
  await app.goTo('Todos')
  await page.getByRole('link', { name: 'State Workbook' }).click()
  await expect(page.getByText('What to try here'), 'The home page should open').toBeVisible()
  const later = recordRequests(page, '/api/products')
  await app.goTo('Cart')
  await expect(app.cart.products, 'The products should be there on coming back').toHaveCount(12)
  expect(later(), 'Coming back to the cart should send no request').toEqual([])
  expect(
    await hookHolding(app, 'Fountain pen'),
    'A provider above the pages should hold the catalogue in useState',
  ).toBe('useState')
})

test('leaving before the answer comes does not break the next visit', async ({ app, page }) => {
  let release
  const released = new Promise((resolve) => (release = resolve))
  await test.step('Hold the request for the catalogue', () =>
    page.route('**/api/products', (route) => released.then(() => route.continue())))
  const asked = page.waitForRequest('**/api/products')
  await page.goto('/cart')
  await asked
  await app.goTo('Counter')
  await test.step('Let the request through', async () => release())

  await app.goTo('Cart')
  await expect(app.cart.products, 'The next visit should show the products').toHaveCount(12)
})
