import { thenAfterReload } from '../../workshop/contract/app'
import { expect, test } from '../../workshop/contract/fixtures'
import { FAILED_REQUEST } from '../../workshop/contract/network'
import { id, lacks, needs, once, tags } from '../../workshop/contract/tags'

test(
  'lines are added, changed and removed, and the total follows',
  id('cart-lines'),
  async ({ app, page, lesson }) => {
    const { cart } = app
    await app.open('/cart')
    await expect(cart.products).toHaveCount(12)
    await expect(cart.products.locator('svg.picture')).toHaveCount(12)
    await expect(cart.total).toHaveText('$0.00')

    async function expectLines(quantities) {
      await expect(cart.lines).toHaveText(Object.keys(quantities).map((name) => RegExp(name)))
      for (const [name, quantity] of Object.entries(quantities))
        await expect(cart.quantity(name)).toHaveValue(String(quantity))
    }
    const alsoAfterReload = (check) => thenAfterReload(app, lesson, check, { readsTodos: false })

    // Each change is to a line in the middle. The first and last lines must never feel it.
    await cart.add('Pencil', 'Notebook', 'Fern', 'Mug', 'Mug')
    await expect(cart.lines).toHaveText([/Pencil/, /Notebook.*\$12\.50/, /Fern/, /Mug.*\$32\.00/])
    await cart.quantity('Notebook').fill('90')
    await cart.add('Notebook')
    await expectLines({ Pencil: 1, Notebook: 91, Fern: 1, Mug: 2 })

    await cart.remove('Fern')
    await alsoAfterReload(async () => {
      await expectLines({ Pencil: 1, Notebook: 91, Mug: 2 })
      await expect(cart.total).toHaveText('$1,171.45')
      await expect(app.header.nth(1)).toHaveText('94')
    })

    await page.getByRole('button', { name: 'Empty cart' }).click()
    await alsoAfterReload(async () => {
      await expect(cart.lines).toHaveCount(0)
      await expect(app.header.nth(1)).toHaveText('0')
    })
  },
)

test('a quantity outside 1 to 99 is refused', once, async ({ app }) => {
  const quantity = app.cart.quantity('Eraser')
  await app.open('/cart')
  await app.cart.add('Eraser')

  for (const typed of ['0', '100', '2.5', '']) {
    await quantity.fill(typed)
    await quantity.blur()
    await expect(app.message).toContainText('whole number from 1 to 99')
    await expect(quantity).toHaveValue('1')
  }

  await quantity.fill('99')
  await app.cart.add('Eraser')
  await expect(app.message).toContainText('at most 99')
  await app.saved()
  await expect(app.cart.total).toHaveText('$98.01')
})

test(
  'a catalogue fetched by the browser shows loading, then failure, then the products',
  tags(id('catalogue-loading'), lacks('catalogueInHtml', 'serverCache')),
  async ({ app, page, browserConsole }) => {
    browserConsole.allow(FAILED_REQUEST)
    let answer
    const answered = new Promise((resolve) => (answer = resolve))
    await page.route('**/api/products', async (route) => {
      await answered
      await route.fulfill({ status: 503, json: { error: { message: 'Down.' } } })
    })

    await page.goto('/cart')
    await expect(page.getByText('Loading the catalogue')).toBeVisible()
    await expect(page.locator('html')).not.toHaveAttribute('data-ready')

    answer()
    await expect(page.getByText('Could not load the catalogue')).toBeVisible()
    await page.unrouteAll()
    await page.getByRole('button', { name: 'Try again' }).click()
    await expect(app.cart.products).toHaveCount(12)
  },
)

test(
  'a static product page and a full cart are both right, by link and directly',
  needs('productPages'),
  async ({ app, page, lesson }) => {
    await app.open('/cart')
    await app.cart.add('Mug', 'Mug', 'Fern')
    await page.getByRole('link', { name: 'Desk lamp' }).click()
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Desk lamp')
    await app.cart.add('Desk lamp')
    await page.goBack()
    await expect(app.cart.total).toHaveText('$118.50')

    const response = await app.open('/products/desk-lamp')
    expect(response.headers()['cache-control']).toContain('s-maxage')
    expect(response.headers()['set-cookie']).toBeUndefined()
    await expect(app.cart.products).toContainText('$64.00')
    await app.goTo('Cart')
    await expect(app.cart.total).toHaveText(
      lesson.capabilities.survivesReload ? '$118.50' : '$0.00',
    )

    expect((await page.request.get('/products/no-such-thing')).status()).toBe(404)
  },
)
