import { expect } from 'storybook/test'
import { expectText, fill, press, settled, type Page } from './common'

/** Ends on two notebooks and three mugs. */
export async function playCart(page: Page) {
  await settled(page)
  await expectText(page, 'cart-total', '$0.00')

  await page.step('Add products', async () => {
    for (const name of ['Notebook', 'Notebook', 'Pencil', 'Mug']) {
      await press(page, `Add ${name} to cart`)
    }
    await expectText(page, 'cart-total', '$42.95')
  })

  await page.step('Change a quantity and remove a line', async () => {
    await fill(page, 'Quantity of Mug', '3')
    await press(page, 'Remove Pencil')
    await settled(page)
    await expectText(page, 'cart-total', '$73.00')
  })
}

export async function expectLoadFailed({ canvas }: Page) {
  await expect(await canvas.findByRole('alert')).toHaveTextContent('Could not load')
}
