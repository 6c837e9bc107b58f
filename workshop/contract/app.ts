import { expect, type Locator, type Page } from '@playwright/test'
import type { Lesson } from '../catalogue/lessons'
import { controlsOn } from './controls'

export type App = ReturnType<typeof appOn>

const nextFrameAndTimer = () =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 0, true)))

/** The page object: one tab of a lesson, driven as a person drives it. */
export function appOn(page: Page, { scripts = true, notifiesLate = true } = {}) {
  const controls = controlsOn(page)

  /** RTK Query tells the header of a write in the next frame, and TanStack Query in a timer. */
  async function untilGone(indicator: Locator) {
    if (scripts && notifiesLate) await page.waitForFunction(nextFrameAndTimer)
    await expect(indicator).toHaveCount(0)
  }
  const saved = () => untilGone(controls.saving)

  async function ready() {
    if (scripts) await expect(page.locator('html')).toHaveAttribute('data-ready')
  }

  return {
    ...controls,
    page,
    ready,
    saved,
    /** Waits for the server. A change that waits in a queue counts as saved, but is not sent. */
    sent: () => untilGone(controls.saving.or(controls.queued)),
    async open(path: string) {
      // Chromium draws a tab in the background once a second, and each click waits for two frames.
      await page.bringToFront()
      await saved()
      const response = await page.goto(path)
      await ready()
      return response
    },
    async reload() {
      await saved()
      await page.reload()
      await ready()
    },
    async goTo(name: string) {
      await page.getByRole('link', { name, exact: true }).click()
      await expect(page.getByRole('heading', { level: 1 })).toHaveText(name)
      await ready()
    },
  }
}

/** Leaves a count of 7, two notebooks and one todo, and ends on the list. */
export async function fillEverything(app: App, title = 'Water the fern') {
  await app.open('/counter')
  await app.counter.apply('Add', 7)
  await expect(app.counter.count).toHaveText('7')
  await app.goTo('Cart')
  await app.cart.add('Notebook', 'Notebook')
  await expect(app.cart.total).toHaveText('$25.00')
  await app.goTo('Todos')
  await app.todos.add(title)
  await app.saved()
}

/** After `fillEverything`, goes Back to the counter and Forward to the cart, and checks each page. */
export async function walkHistory(app: App) {
  await expect(app.header).toHaveText(FILLED)
  await app.page.goBack()
  await expect(app.cart.quantity('Notebook')).toHaveValue('2')
  await app.page.goBack()
  await expect(app.counter.count).toHaveText('7')
  await expect(app.counter.modifier).toHaveValue('7')
  await app.page.goForward()
  await expect(app.cart.lines).toHaveCount(1)
  await expect(app.header).toHaveText(FILLED)
}

/** Whether the todos, as well as the count and the cart, survive a reload. */
export const keepsTodos = ({ capabilities, traits }: Lesson) =>
  capabilities.survivesReload && !traits.includes('todosInMemory')

/** A page shows a change before storing it, so this checks again after a reload, where it can. */
export async function thenAfterReload(
  app: App,
  lesson: Lesson,
  check: () => Promise<unknown>,
  { readsTodos = true } = {},
) {
  await app.saved()
  await check()
  if (!(readsTodos ? keepsTodos(lesson) : lesson.capabilities.survivesReload)) return
  await app.reload()
  await check()
}

export const FILLED = ['7', '2', '1']
export const UNTOUCHED = ['0', '0', '0']
