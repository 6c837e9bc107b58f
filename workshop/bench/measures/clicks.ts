import { expect } from '@playwright/test'
import type { Lesson } from '../../catalogue/lessons'
import { seedTodos } from '../../contract/seed'
import { SIZES } from '../metrics'
import { subjectOf } from '../results'
import type { Bench, Measure } from '../run'
import { serveMetered, SILENCE_MS } from '../support/metered'
import { asSubject, dirsOf } from '../support/subjects'
import { newVisitor, type Visitor } from '../support/visitor'
import { PATIENCE_MS } from '../support/wait'

/** The click that is counted for each feature. */
const CLICKS = {
  counter: ({ counter }: Visitor) => counter.press('Add'),
  cart: ({ cart }: Visitor) => cart.add('Notebook'),
  todos: ({ todos }: Visitor) => todos.rows.first().getByRole('checkbox').click(),
}

/** Clicks, and counts renders. The write is held back until the page's number has changed. */
async function click(visitor: Visitor, feature: keyof typeof CLICKS) {
  const { page, counter, cart, todos, settle } = visitor
  // Not the header's number, which some lessons change only with the response.
  const number = { counter: counter.count, cart: cart.total, todos: todos.left }[feature]
  const before = (await number.textContent()) ?? ''
  await page.evaluate(() => window.startCounting())
  await CLICKS[feature](visitor)
  await expect(number).not.toHaveText(before, { timeout: PATIENCE_MS })
  // Wait for renders that React deferred. They too count as coming before the response.
  await page.evaluate(
    () => new Promise((resolve) => requestIdleCallback(resolve, { timeout: 500 })),
  )
  const rowsAtOnce = await page.evaluate(() => window.rendered.rows)

  await page.evaluate(() => window.releaseWrites())
  await settle(SILENCE_MS)
  return { rowsAtOnce, ...(await page.evaluate(() => window.rendered)) }
}

async function countLesson(bench: Bench, lesson: Lesson) {
  const name = subjectOf(lesson)
  const { url, costOf, stop } = await serveMetered(bench, lesson.dir)

  const visitor = await newVisitor(bench, url, { probe: 'count' })
  for (const feature of ['counter', 'cart'] as const) {
    await visitor.open(`/${feature}`)
    // A new guest's very first write also sets their cookie, so the second write is the one measured.
    if (feature === 'counter') await click(visitor, feature)
    const { result, requests, traffic } = await costOf(visitor, () => click(visitor, feature))
    bench.record(name, {
      [`${feature}Views`]: result.views,
      [`${feature}Requests`]: requests,
      [`${feature}Bytes`]: traffic,
    })
  }
  await visitor.close()

  for (const size of SIZES) {
    const visitor = await newVisitor(bench, url, { probe: 'count' })
    await seedTodos(visitor, size, { lesson, sql: bench.sql })
    await visitor.saved()
    if (lesson.capabilities.storedOnServer) {
      const { queries, traffic } = await costOf(visitor, () => visitor.open('/todos'))
      bench.record(name, { [`openQueries@${size}`]: queries, [`openBytes@${size}`]: traffic })
    }

    const { result, requests, traffic, queries } = await costOf(visitor, () =>
      click(visitor, 'todos'),
    )
    bench.record(name, {
      [`tickViews@${size}`]: result.views,
      [`tickRowsAtOnce@${size}`]: result.rowsAtOnce,
      [`tickRows@${size}`]: result.rows,
      [`tickRequests@${size}`]: requests,
      [`tickBytes@${size}`]: traffic,
      [`tickQueries@${size}`]: queries,
    })
    await visitor.close()
  }
  await stop()
}

export const clicks: Measure = {
  summary: 'renders, requests, bytes and queries of one click',
  apps: dirsOf,
  async run(bench) {
    await bench.twoAtOnce(bench.lessons.map(asSubject), async ({ name, lesson }) => {
      bench.progress(name)
      await countLesson(bench, lesson)
    })
  },
}
