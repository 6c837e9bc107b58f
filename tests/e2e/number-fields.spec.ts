import { expect, test } from '../../workshop/contract/fixtures'
import { needs, once, tags } from '../../workshop/contract/tags'

test(
  'a number field takes what was typed or refuses it, and never makes it another number',
  once,
  async ({ app, page }) => {
    const quantity = app.cart.quantity('Mug')
    const units = app.header.nth(1)
    await app.open('/cart')
    await app.cart.add('Mug', 'Mug', 'Mug')

    const keyByKey = (text) => page.keyboard.type(text)
    const atOnce = (text) => page.keyboard.insertText(text)
    for (const [enter, text] of [
      [keyByKey, '1,5'],
      [keyByKey, '1e1'],
      [atOnce, '1 5'],
    ]) {
      await quantity.selectText()
      await enter(text)
      await expect(quantity).toHaveValue(text)
      await expect(app.message).toContainText('whole number from 1 to 99')
      await quantity.blur()
      await app.saved()
      await expect(units).toHaveText('3')
    }

    await quantity.selectText()
    await keyByKey('١٢')
    await expect(units).toHaveText('12')

    await quantity.hover()
    await page.mouse.wheel(0, -100)
    await quantity.press('ArrowUp')
    await app.saved()
    await expect(quantity).toHaveValue('13')
  },
)

test.describe('with JavaScript off', tags(once, needs('worksWithoutJavaScript')), () => {
  test.use({ javaScriptEnabled: false })

  test('a modifier of 1,5 is refused, not read as 15', async ({ app, page }) => {
    await app.open('/counter')
    await app.counter.modifier.selectText()
    await page.keyboard.type('1,5')
    await app.counter.press('Add')
    await expect(app.message).toContainText('whole number from 0 to 20')
    await expect(app.counter.modifier).toHaveValue('1,5')
    await expect(app.counter.count).toHaveText('0')
  })
})
