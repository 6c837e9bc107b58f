import { expectOlderTabToWin } from './support/common-steps'
import { expect, test } from './support/fixtures'

const KEY = 'persist:05-persistence-minimal'

const readStored = (page) => page.evaluate((key) => localStorage.getItem(key), KEY)
const expectStored = (page, count) =>
  expect
    .poll(async () => JSON.parse((await readStored(page)) ?? '{}').counter)
    .toBe(JSON.stringify({ count }))

test('1. an older tab overwrites a newer one', ({ counter, secondTab }) =>
  expectOlderTabToWin({ counter, secondTab }, (count) => expectStored(counter.page, count)))

test('2. the gate empties the server’s HTML', async ({ secondBrowser }) => {
  const visitor = await secondBrowser({ javaScriptEnabled: false })
  await visitor.open()
  await expect(visitor.page.locator('#__next')).toBeEmpty()
})

test('3. a failed write is silent, and a reload loses it', async ({ counter }) => {
  const { page } = counter
  await counter.open()
  await counter.add()
  await expectStored(page, 1)

  const refused = await page.evaluateHandle(() => {
    const refused = []
    Storage.prototype.setItem = (key) => {
      refused.push(key)
      throw new DOMException('Storage is full.', 'QuotaExceededError')
    }
    return refused
  })
  await counter.add()
  await expect.poll(() => refused.jsonValue()).toContain(KEY)
  await expect(page.locator('#__next')).toHaveText('2Add')

  await page.reload()
  await expect(counter.count).toHaveText('1')
})

test('4. a new field breaks a returning visitor', async ({
  counter,
  afterSteps,
  browserConsole,
}) => {
  const { page } = counter
  browserConsole.allow(/Received NaN/)
  await counter.open()
  await counter.add()
  await expectStored(page, 1)

  // The edited copy has another port, and so another local storage.
  const stored = await readStored(page)
  await page.addInitScript(([key, value]) => localStorage.setItem(key, value), [KEY, stored])
  await counter.open(await afterSteps(4))
  await expect(counter.count).toHaveText('1')
  await counter.add()
  await expect(counter.count).toHaveText('NaN')
})
