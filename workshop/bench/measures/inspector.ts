import type { Lesson } from '../../catalogue/lessons'
import { controlsOn } from '../../contract/controls'
import { storeTodos, submitTodos } from '../../contract/seed'
import { subjectOf } from '../results'
import type { Bench, Measure } from '../run'
import { interleave } from '../statistics'
import { startSite } from '../support/site'
import { findRow, tick } from '../support/tick'
import { newVisitor } from '../support/visitor'

type Site = Awaited<ReturnType<typeof startSite>>

const TODOS = 1000
const TICKS_A_REPEAT = 4
const LAPTOP = { width: 1366, height: 768 }
/** Long enough for the inspector to have shown one tick before the next. */
const SILENCE_MS = 150

/** A lesson's page on the site, with a full list in its app. */
async function openList(bench: Bench, site: Site, lesson: Lesson) {
  await site.open(lesson)
  const visitor = await newVisitor(bench, `http://localhost:${site.port + lesson.number}`, {
    probe: 'paint',
  })
  const { page } = visitor
  const isStored = lesson.capabilities.storedOnServer
  if (isStored) await storeTodos(visitor, TODOS, bench.sql)

  await page.setViewportSize(LAPTOP)
  await page.goto(`http://localhost:${site.port}/lessons/${lesson.folder}?path=/todos`)
  const frame = page.frameLocator('iframe')
  const app = { ...visitor, ...controlsOn(frame) }
  await frame.locator('html[data-ready]').waitFor({ state: 'attached' })
  const titles = Array.from({ length: TODOS }, (_, index) => `Todo ${index + 1}`)
  if (!isStored) await submitTodos(app, titles)
  await app.todos.rows.nth(TODOS - 1).waitFor({ state: 'attached' })

  async function settle() {
    await app.saving.waitFor({ state: 'detached' })
    await visitor.settle(SILENCE_MS)
  }
  return { ...app, settle }
}

async function timeLesson(bench: Bench, site: Site, lesson: Lesson) {
  const app = await openList(bench, site, lesson)
  const inspector = app.page.getByTestId('inspector')
  // The first row stays done, so that "Clear completed" does not come and go while we time.
  await tick(app, await findRow(app, 0))
  const row = await findRow(app, 1)

  for (const metric of interleave(['inspectorClosed', 'inspectorOpen'], bench.repeats)) {
    const isOpen = metric === 'inspectorOpen'
    await app.page.getByRole('switch', { name: 'Inspect' }).setChecked(isOpen)
    if (isOpen) await inspector.locator('[data-copies=todos]').waitFor()
    await row.checkbox.scrollIntoViewIfNeeded()

    await tick(app, row)
    for (let turn = 0; turn < TICKS_A_REPEAT; turn++) {
      bench.record(subjectOf(lesson), { [metric]: await tick(app, row) })
    }
    // An inspector that had recorded nothing would cost nothing.
    if (isOpen) await inspector.getByText('“Todo 2”.done').last().waitFor()
  }
  await app.close()
}

export const inspector: Measure = {
  summary: 'click to paint on the site, with the inspector closed and open',
  ownPrefix: 'inspector',
  apps: () => [],
  async run(bench) {
    for (const lesson of bench.lessons) {
      bench.progress(subjectOf(lesson))
      await bench.attempt(subjectOf(lesson), async () => {
        // Each lesson gets a new site, so that no other dev server is running.
        const site = await startSite(bench, { databaseUrl: bench.database.url })
        await timeLesson(bench, site, lesson).finally(site.stop)
      })
    }
  },
}
