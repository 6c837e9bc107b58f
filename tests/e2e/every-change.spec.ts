import { FILLED } from '../../workshop/contract/app'
import { expect, test } from '../../workshop/contract/fixtures'
import { FAILED_REQUEST } from '../../workshop/contract/network'
import { storeEverything } from '../../workshop/contract/seed'
import { needs, tags, whereDiffers } from '../../workshop/contract/tags'

const TODO = 'Water the fern'

async function typeQuantity({ cart }) {
  await cart.quantity('Notebook').fill('5')
  await cart.quantity('Notebook').blur()
}

// For each page: what shows its state, and how that reads at the start. Then its changes, each
// with how the page and the header read afterwards.
const PAGES = {
  Cart: {
    shown: ({ cart }) => cart.total,
    stored: ['$25.00'],
    changes: [
      [({ cart }) => cart.add('Mug'), ['$41.00'], ['7', '3', '1']],
      [typeQuantity, ['$62.50'], ['7', '5', '1']],
      [({ cart }) => cart.remove('Notebook'), ['$0.00'], ['7', '0', '1']],
      [
        ({ page }) => page.getByRole('button', { name: 'Empty cart' }).click(),
        ['$0.00'],
        ['7', '0', '1'],
      ],
    ],
  },
  Counter: {
    shown: ({ counter }) => counter.count,
    stored: ['7'],
    changes: [
      [({ counter }) => counter.press('Add'), ['14'], ['14', '2', '1']],
      [({ counter }) => counter.press('Reset'), ['0'], ['0', '2', '1']],
    ],
  },
  Todos: {
    shown: ({ todos }) => todos.left,
    stored: ['1 item left'],
    changes: [
      [({ todos }) => todos.toggle(TODO).click(), ['0 items left'], ['7', '2', '0']],
      [({ todos }) => todos.markAll.click(), ['0 items left'], ['7', '2', '0']],
      [({ todos }) => todos.delete(TODO), [], ['7', '2', '0']],
    ],
  },
}

test(
  'each kind of change shows at once, and is rolled back when its write fails',
  tags(needs('rollsBack'), whereDiffers('features/cart/cart.tsx', 'features/header/header.tsx')),
  async ({ app, page, lesson, sql, browserConsole }) => {
    browserConsole.allow(FAILED_REQUEST)
    await storeEverything(app, { lesson, sql }, TODO)
    await app.open('/cart')
    await expect(app.header).toHaveText(FILLED)
    // A header that the server renders waits for the write's response.
    const headerWaits = lesson.traits.includes('serverActions')

    const writes = []
    await page.route('**/*', (route) => {
      if (route.request().method() !== 'GET') return writes.push(route)
      // Reads of the API get no answer, because a fresh read would hide a missing rollback.
      if (!route.request().url().includes('/api/')) return route.continue()
    })

    for (const [name, { shown, stored, changes }] of Object.entries(PAGES)) {
      if (name !== 'Cart') await app.goTo(name)
      for (const [change, changed, header] of changes) {
        await change(app)
        await expect(shown(app), `${change}`).toHaveText(changed)
        await expect(app.header, `${change}`).toHaveText(headerWaits ? FILLED : header)
        await expect.poll(() => writes.length).toBe(1)
        await writes.pop().abort()
        await expect(shown(app), `${change}`).toHaveText(stored)
        await expect(app.header, `${change}`).toHaveText(FILLED)
        await app.saved()
      }
    }
  },
)
