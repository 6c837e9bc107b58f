import { FAILED_REQUEST, failWrites } from '../../workshop/contract/network'
import { indexedDbOf } from '../../workshop/contract/offline'
import { nextWrite } from './support/common-steps'
import { expect, test } from './support/fixtures'

const storedCount = async (page) => (await (await page.request.get('/api/counter')).json()).count

test.beforeEach(({ browserConsole }) => browserConsole.allow(FAILED_REQUEST))

test('1. offline a reload shows no app, and the changes are sent once it opens again', async ({
  counter,
  page,
  context,
  lesson,
}) => {
  await counter.open()
  await counter.ready()
  await context.setOffline(true)
  await counter.add(2)
  await expect(counter.count).toHaveText('2')
  const storage = indexedDbOf(page, `${lesson.name ?? lesson.folder}-minimal`)
  await expect.poll(async () => (await storage.get('client')).clientState.mutations).toHaveLength(2)
  // Playwright's offline mode ends just before the page does, which leaves it time for one write.
  await page.evaluate(() => {
    window.fetch = () => new Promise(() => {})
  })
  await page.close()

  const tab = await context.newPage()
  await expect(tab.goto('/')).rejects.toThrow('ERR_INTERNET_DISCONNECTED')
  await tab.close()
  await context.setOffline(false)
  const later = await context.newPage()
  await later.goto('/')
  await expect.poll(() => storedCount(later)).toBe(2)
  await expect(later.getByRole('main')).toHaveText('2Add')
})

test('2. a write that is in flight at a reload is lost', async ({ counter, page }) => {
  await counter.open()
  await counter.ready()
  await page.route('**/api/counter', () => {}, { times: 1 })
  await Promise.all([nextWrite(page), counter.add()])
  await expect(counter.count).toHaveText('1')

  await page.reload()
  await expect(page.getByRole('main')).toHaveText('0Add')
  expect(await storedCount(page)).toBe(0)
})

test('3. a write whose answer is lost counts twice', async ({ counter, page }) => {
  await counter.open()
  await failWrites(page, { delivered: true })
  await counter.add()
  await expect(page.getByRole('main')).toHaveText('2Add')
  expect(await storedCount(page)).toBe(2)
})
