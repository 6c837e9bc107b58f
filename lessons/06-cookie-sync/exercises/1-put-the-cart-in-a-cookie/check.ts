import {
  expect,
  expectAtOnce,
  serverHtml,
  test,
} from '../../../../workshop/exercises/checker/check'

test('the cart is written to a cookie, and both stores read it', async ({
  app,
  page,
  context,
  lesson,
}) => {
  const name = `${lesson.folder}.cart`
  await app.open('/cart')
  await app.cart.add('Mug', 'Mug')
  await expectAtOnce(app.cart.total, 'Two mugs should cost $32.00').toHaveText('$32.00')
  await app.reload()
  await expectAtOnce(app.cart.total, 'The cart should survive a reload').toHaveText('$32.00')
  const cookies = await context.cookies()
  expect(
    cookies.map(({ name }) => name),
    'Adding a product should write the cart’s cookie',
  ).toContain(name)

  const total = /data-testid="cart-total">([^<]*)/.exec(await serverHtml(page, '/cart'))?.[1]
  expect(total, 'The server’s HTML should have the cart’s total').toBe('$32.00')
  await app.open('/products/desk-lamp')
  await expect(app.header.nth(1), 'A static page should leave the cart alone').toHaveText('2')
})

test('a damaged cookie is an empty cart', async ({ page, context, lesson, baseURL }) => {
  for (const text of ['{"items":[', '{"items":[{"productId":9,"quantity":-5}]}']) {
    await test.step(`Set the cart’s cookie to ${text}`, () =>
      context.addCookies([
        { name: `${lesson.folder}.cart`, value: encodeURIComponent(text), url: baseURL },
      ]))
    const total = /data-testid="cart-total">([^<]*)/.exec(await serverHtml(page, '/cart'))?.[1]
    expect(total ?? 'an error page', `The cookie ${text} should give an empty cart`).toBe('$0.00')
  }
})
