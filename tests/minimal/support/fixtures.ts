import { test as base, expect } from '../../../workshop/contract/fixtures'
import { editedCopy } from './edited-copy'

export { expect }

/** The heading of Next.js's own error page. */
export const ERROR_PAGE = 'This page couldn’t load'

/** Waits for React to take these elements over: a smallest version has no `data-ready`. */
export async function hydrated(locator) {
  const areHydrated = (nodes) =>
    nodes.length > 0 &&
    nodes.every((node) => Object.keys(node).some((key) => key.startsWith('__reactProps')))
  await expect.poll(() => locator.evaluateAll(areHydrated)).toBe(true)
}

/** The count and the button of a smallest version that is not a list. */
export function counterOn(page) {
  const count = page.getByTestId('count')
  const button = page.getByRole('button', { name: 'Add', exact: true })

  const ready = () => hydrated(button)

  return {
    page,
    count,
    ready,
    async open(url = '/') {
      await page.goto(url)
    },
    async add(times = 1) {
      await ready()
      for (let n = 0; n < times; n++) await button.last().click()
    },
  }
}

export const test = base.extend({
  /** The smallest version in the first tab, with none of its rows in the database. */
  async counter({ page, lesson, sql, browserConsole: _watching }, provide) {
    for (const table of ['Counter', 'Todo']) {
      await sql(`DELETE FROM "${table}" WHERE "ownerId" LIKE $1`, [
        `${lesson.name ?? lesson.folder}-minimal%`,
      ])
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
