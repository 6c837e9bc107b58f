import { FAILED_REQUEST } from '../../../../workshop/contract/network'
import { cutOffApi, indexedDbOf } from '../../../../workshop/contract/offline'
import { expect, test } from '../../../../workshop/exercises/checker/check'

test('a change outlives its page', async ({ app, page, lesson, browserConsole }) => {
  browserConsole.allow(FAILED_REQUEST)
  const storage = indexedDbOf(page, lesson.folder)
  page.on('dialog', (dialog) => dialog.accept())

  async function countAfterReload(reconnect?: () => Promise<void>) {
    // This waits for the page's own writes to IndexedDB.
    await storage.keys()
    await page.reload()
    await app.ready()
    await reconnect?.()
    await app.sent()
    return (await (await page.request.get('/api/counter')).json()).data.count
  }

  await app.open('/counter')
  const reconnect = await cutOffApi(page)
  await page.evaluate(() => void Object.defineProperty(navigator, 'onLine', { value: false }))
  await app.counter.press('Add')
  await expect(app.queued).toBeVisible()
  expect(
    await countAfterReload(reconnect),
    'A change that was made offline should be stored after a reload',
  ).toBe(1)

  let isHolding = true
  await test.step('Keep the next write from the server', () =>
    page.route('**/api/counter', (route) => {
      if (route.request().method() === 'GET' || !isHolding) return route.fallback()
      isHolding = false
    }))
  await app.counter.press('Add')
  await expect.poll(() => isHolding, 'Add should send a write').toBe(false)
  expect(
    await countAfterReload(),
    'A change that was on its way at a reload should be stored once',
  ).toBe(2)

  await expect
    .poll(() => storage.get('queue'), 'An answered write should leave the list')
    .toEqual([])
})
