import { FILLED } from '../../workshop/contract/app'
import { expect, test } from '../../workshop/contract/fixtures'
import { FAILED_REQUEST } from '../../workshop/contract/network'
import { storeEverything } from '../../workshop/contract/seed'
import { needs, tags, whereDiffers } from '../../workshop/contract/tags'

const TODO = 'Water the fern'

// For each page, its changes, and the header that each one leads to.
const CHANGES = {
  Cart: [
    [({ cart }) => cart.add('Mug'), ['7', '3', '1']],
    [
      ({ cart }) =>
        cart
          .quantity('Notebook')
          .fill('5')
          .then(() => cart.quantity('Notebook').blur()),
      ['7', '5', '1'],
    ],
    [({ cart }) => cart.remove('Notebook'), ['7', '0', '1']],
    [({ page }) => page.getByRole('button', { name: 'Empty cart' }).click(), ['7', '0', '1']],
  ],
  Counter: [
    [({ counter }) => counter.press('Add'), ['14', '2', '1']],
    [({ counter }) => counter.press('Reset'), ['0', '2', '1']],
  ],
  Todos: [
    [({ todos }) => todos.toggle(TODO).click(), ['7', '2', '0']],
    [({ todos }) => todos.markAll.click(), ['7', '2', '0']],
    [({ todos }) => todos.delete(TODO), ['7', '2', '0']],
  ],
}

test(
  'each kind of change shows at once, and is taken back when its write fails',
  tags(needs('rollsBack'), whereDiffers('features/cart/cart.tsx', 'features/header/header.tsx')),
  async ({ app, page, lesson, sql, browserConsole }) => {
    browserConsole.allow(FAILED_REQUEST)
    await storeEverything(app, { lesson, sql }, TODO)
    await app.open('/cart')
    await expect(app.header).toHaveText(FILLED)

    const writes = []
    await page.route('**/*', (route) => {
      if (route.request().method() !== 'GET') return writes.push(route)
      // Reads of the API get no answer, because a fresh read would hide a missing rollback.
      if (!route.request().url().includes('/api/')) return route.continue()
    })

    for (const [name, changes] of Object.entries(CHANGES)) {
      if (name !== 'Cart') await app.goTo(name)
      for (const [change, header] of changes) {
        await change(app)
        await expect(app.header, `${change}`).toHaveText(header)
        await expect.poll(() => writes.length).toBe(1)
        await writes.pop().abort()
        await expect(app.header, `${change}`).toHaveText(FILLED)
        await app.saved()
      }
    }
  },
)
