import { FAILED_REQUEST, failWrites } from '../../workshop/contract/network'
import { indexedDbOf } from '../../workshop/contract/offline'
import { expect, test } from './support/fixtures'

const storedCount = async (page) => (await (await page.request.get('/api/counter')).json()).count

const storageOf = (page, lesson) => indexedDbOf(page, `${lesson.name ?? lesson.folder}-minimal`)

const expectKept = (page, lesson, writes) =>
  expect
    .poll(async () => (await storageOf(page, lesson).get('client'))?.clientState.mutations)
    .toHaveLength(writes)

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
  await expectKept(page, lesson, 2)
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

test('2. a second tab overwrites the first one’s waiting writes', async ({
  counter,
  page,
  context,
  secondTab,
  lesson,
}) => {
  const other = await secondTab()
  await other.open()
  await other.ready()
  await counter.open()
  await context.route('**/api/counter', (route) =>
    route.request().method() === 'GET' ? route.fallback() : undefined,
  )
  await counter.add(3)
  await expectKept(page, lesson, 3)
  await other.page.bringToFront()
  await other.add()
  await expectKept(page, lesson, 1)

  await page.reload()
  await expect(page.getByTestId('queued')).toHaveText('1 waiting')
  // When the route goes, an open page's writes would be stored during the next test.
  await Promise.all([page.close(), other.page.close()])
})

test('3. a write whose answer is lost counts twice', async ({ counter, page }) => {
  await counter.open()
  await failWrites(page, { delivered: true })
  await counter.add()
  await expect(page.getByRole('main')).toHaveText('2Add')
  expect(await storedCount(page)).toBe(2)
})

test('a write outlasts a reload in flight, a day away and a failing server', async ({
  counter,
  page,
  lesson,
}) => {
  let failures = 0
  let isFailing = false
  await page.route('**/api/counter', (route) => {
    if (route.request().method() === 'GET' || failures === 4) return route.fallback()
    if (!isFailing) return
    failures++
    return route.fulfill({ status: 500 })
  })
  await counter.open()
  await counter.add()
  await expectKept(page, lesson, 1)

  await page.clock.install({ time: Date.now() + 25 * 60 * 60 * 1000 })
  isFailing = true
  await page.reload()
  await expect
    .poll(async () => {
      await page.clock.fastForward(30_000)
      return storedCount(page)
    })
    .toBe(1)
  expect(failures).toBe(4)
})
