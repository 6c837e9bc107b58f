import { expect, expectAtOnce, test } from '../../../../workshop/exercises/checker/check'

test('the newsletter’s link adds to the stored cart', async ({ app, page }) => {
  await app.open('/cart')
  await app.cart.add('Notebook', 'Notebook')

  await app.open('/cart?add=9')
  await expect(app.cart.quantity('Mug'), 'The link should add one mug').toHaveValue('1')
  await page.goto('/cart')
  await app.ready()
  await expectAtOnce(
    app.cart.total,
    'The cart should keep its two notebooks beside the mug',
  ).toHaveText('$41.00')
})
