import type { Visitor } from './visitor'

export type Row = Awaited<ReturnType<typeof findRow>>

/** Looked up once, because searching a long list just before each tick would disturb its timing. */
export async function findRow({ todos }: Pick<Visitor, 'todos'>, index: number) {
  const row = todos.rows.nth(index)
  return {
    element: await row.evaluateHandle((element) => element),
    checkbox: await row.locator('.toggle').evaluateHandle((element) => element),
  }
}

/** Ticks a todo with the mouse, and times it. The list may be in a frame. */
export async function tick({ page, settle }: Pick<Visitor, 'page' | 'settle'>, row: Row) {
  const box = await row.checkbox.boundingBox()
  if (!box) throw new Error('The list has replaced the row that is being timed.')
  await row.element.evaluate((element) => window.watchTick(element))

  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2)
  await page.mouse.down()
  // As in a real click, the pressed state is painted before the mouse button is released.
  await row.element.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => setTimeout(done, 20))),
  )
  await page.mouse.up()
  const time = await row.element.evaluate(() => window.clickToPaint)
  await settle(40)
  return time
}
