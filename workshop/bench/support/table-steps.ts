import type { TableStep } from '../metrics'
import type { Visitor } from './visitor'

const rowOf = (title: string) => `[aria-label="Select ${title}"]`

/** Acts, and returns the time of the paint after `selector` has come or gone `changes` times. */
async function paintAfter({ page }: Visitor, act: () => unknown, selector: string, changes = 1) {
  await page.evaluate(({ selector, changes }) => window.watchFor(selector, changes), {
    selector,
    changes,
  })
  await act()
  return page.evaluate(() => window.paintedAt)
}

async function timeClick(...args: Parameters<typeof paintAfter>) {
  return (await paintAfter(...args)) - (await args[0].page.evaluate(() => window.clickedAt))
}

/** Each returns its time in milliseconds. They start from a new load of `/table`, in this order. */
export const STEPS = {
  Next: (visitor) => timeClick(visitor, () => visitor.table.follow('Next page'), rowOf('Todo 21')),

  Seen: (visitor) =>
    timeClick(visitor, () => visitor.table.follow('Previous page'), rowOf('Todo 1')),

  // "1" finds the same first 20 rows in a list of either size.
  async Search(visitor) {
    const paintedAt = await paintAfter(
      visitor,
      () => visitor.table.search.fill('1'),
      rowOf('Todo 100'),
    )
    // Timed from its request. The pause after typing is fixed, and would hide any growth.
    const sentAt = await visitor.page.evaluate(() => {
      const request = performance.getEntriesByType('resource').find(({ name }) => /q=1/.test(name))
      return performance.timeOrigin + (request?.startTime ?? NaN)
    })
    return paintedAt - sentAt
  },

  // The rows change at once, so this times until "Saving…" has come and gone.
  async Bulk(visitor) {
    await visitor.table.select('this page')
    return timeClick(visitor, () => visitor.table.press('Mark done'), '[data-testid="saving"]', 2)
  },
} satisfies Record<TableStep, (visitor: Visitor) => Promise<number>>
