import { expectMessage, expectText, fill, press, settled, type Page } from './common'

/** Ends on a count of 9, with a modifier of 3. */
export async function playCounter(page: Page) {
  await settled(page)
  await expectText(page, 'count', '0')

  await page.step('Dividing by zero is refused', async () => {
    await press(page, 'Add')
    await fill(page, 'Modifier', '0')
    await press(page, 'Divide')
    await expectMessage(page, 'You cannot divide by zero.')
    await expectText(page, 'count', '1')
  })

  await page.step('Reset, then add and multiply by 3', async () => {
    await press(page, 'Reset')
    await fill(page, 'Modifier', '3')
    await press(page, 'Add')
    await press(page, 'Multiply')
    await settled(page)
    await expectText(page, 'count', '9')
  })
}
