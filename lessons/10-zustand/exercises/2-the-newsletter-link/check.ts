import { expect, test } from '../../../../workshop/exercises/checker/check'

test('the newsletter’s link adds to the stored cart', async ({ app, page }) => {
  await app.open('/cart')
  await app.cart.add('Notebook', 'Notebook')

  await app.open('/cart?add=9')
  await expect(app.cart.quantity('Mug'), 'The link should add one mug').toHaveValue('1')
  await page.goto('/cart')
  await app.ready()
  expect(
    await app.cart.total.textContent(),
    'The cart should keep its two notebooks beside the mug',
  ).toBe('$41.00')
})
