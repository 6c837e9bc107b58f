import { test as base, expect } from '../../../workshop/contract/fixtures'
import { editedCopy } from './edited-copy'

export { expect }

/** The count and the button that every smallest version has. */
export function counterOn(page) {
  const count = page.getByTestId('count')
  const button = page.getByRole('button', { name: 'Add', exact: true })

  return {
    page,
    count,
    async open(url = '/') {
      await page.goto(url)
    },
    /** Waits for React to take the button over: a smallest version has no `data-ready`. */
    async add(times = 1) {
      const isHydrated = (buttons) =>
        buttons.length > 0 &&
        buttons.every((node) => Object.keys(node).some((key) => key.startsWith('__reactProps')))
      await expect.poll(() => button.evaluateAll(isHydrated)).toBe(true)
      for (let n = 0; n < times; n++) await button.last().click()
    },
  }
}

export const test = base.extend({
  /** The smallest version in the first tab, with none of its rows in the database. */
  async counter({ page, lesson, sql, browserConsole: _watching }, provide) {
    for (const table of ['Counter', 'Todo']) {
      await sql(`DELETE FROM "${table}" WHERE "ownerId" LIKE $1`, [`${lesson.folder}-minimal%`])
    }
    await provide(counterOn(page))
  },

  secondTab: ({ context }, provide) => provide(async () => counterOn(await context.newPage())),

  secondBrowser: ({ newVisitor }, provide) =>
    provide(async (options) => counterOn((await newVisitor(options)).page)),

  /**
   * Makes the edits of these steps of "Break it" in a copy, and returns its URL. The copy runs under
   * `next dev`, as it does for the reader.
   */
  afterSteps: ({ lesson, startInstance }, provide) =>
    provide(async (...steps) => {
      const { url } = await startInstance({ dir: editedCopy(lesson, steps), mode: 'dev' })
      return url
    }),
})
