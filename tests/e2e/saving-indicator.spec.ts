import { expect, test } from '../../workshop/contract/fixtures'
import { needs } from '../../workshop/contract/tags'

test(
  'the header says that it is saving from the click on, not a frame later',
  needs('apiCache'),
  async ({ app, page }) => {
    await app.open('/counter')
    const shownAtOnce = await page.getByRole('button', { name: 'Add' }).evaluate(async (button) => {
      button.click()
      // Microtasks all run before the browser can draw a frame.
      for (let turn = 0; turn < 100; turn++) await null
      return document.querySelector('[data-testid=saving]') !== null
    })
    expect(shownAtOnce).toBe(true)
    await app.saved()
  },
)
