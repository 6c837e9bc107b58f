import { controlsOn } from '../../../workshop/contract/controls'
import { devTest, expect } from '../../site/support/fixtures'

export { expect }

function appIn(frame) {
  return {
    frame,
    ...controlsOn(frame),
    /** A first visit compiles the lesson. */
    ready: () => expect(frame.locator('html[data-ready]')).toBeAttached({ timeout: 180_000 }),
  }
}

function inspectorOn(page) {
  const root = page.getByTestId('inspector')
  const entries = root.getByTestId('timeline-entry')
  const group = (name) => root.getByRole('group', { name }).last()

  return {
    root,
    entries,
    group,
    place: (place) => root.locator(`[data-place=${place}]`),
    copies: (subject) => root.locator(`[data-copies=${subject}]`),
    entry: (text) => entries.filter({ hasText: text }).last(),

    /** The places whose box shows this text. */
    placesWith: (text) =>
      root
        .locator('[data-place]', { hasText: text })
        .evaluateAll((boxes) => boxes.map((box) => box.dataset.place)),

    /** Waits until an entry for each pattern follows the last such heading, in this order. */
    async expectOrder(heading, patterns) {
      async function missing() {
        const all = await entries.or(root.locator('.timeline-press')).allTextContents()
        const lines = all.includes(heading) ? all.slice(all.lastIndexOf(heading)) : []
        const left = [...patterns]
        for (const line of lines) if (left[0]?.test(line)) left.shift()
        return left.length > 0 ? `No ${left[0]} at its turn in:\n${lines.join('\n')}` : ''
      }
      await expect.poll(missing).toBe('')
    },
  }
}

export const test = devTest.extend({
  app: ({ page }, use) => use(appIn(page.locator('iframe').first().contentFrame())),
  second: ({ page }, use) => use(appIn(page.locator('iframe').nth(1).contentFrame())),
  inspector: ({ page }, use) => use(inspectorOn(page)),

  /** Turns one of the controls beside the app on or off. */
  flip: ({ page }, use) =>
    use(async (name) => {
      await page.getByRole('switch', { name, exact: true }).click()
      await expect(page.getByRole('group', { name: 'Controls' })).toHaveAttribute(
        'aria-busy',
        'false',
      )
    }),
})
