import { expect, test } from './support/fixtures'

const KEY = '10-zustand-minimal'

test('1. a selector that makes an object renders for ever', async ({
  counter,
  afterSteps,
  browserConsole,
}) => {
  browserConsole.allow(/Maximum update depth/, /should be cached/)
  const url = await afterSteps(1)

  const failed = counter.page.waitForEvent('pageerror')
  await counter.open(url)
  expect((await failed).message).toContain('Maximum update depth exceeded')
})

test('2. what a bug has stored outlives the bug', async ({ counter, afterSteps }) => {
  const { page } = counter
  await counter.open(await afterSteps(2))
  await counter.add()
  await expect(counter.count).toHaveText('01')

  // The version without the edit has another port, and so another storage.
  const stored = await page.evaluate((key) => localStorage.getItem(key), KEY)
  await counter.open()
  await page.evaluate((entry) => localStorage.setItem(...entry), [KEY, stored])
  await page.reload()
  await counter.add()
  await expect(counter.count).toHaveText('011')
})

test('3. a second tab stores its count over the first one’s', async ({ counter, secondTab }) => {
  const other = await secondTab()
  await other.open()
  await other.add(0)
  await counter.page.bringToFront()
  await counter.open()
  await counter.add(3)
  await expect(counter.count).toHaveText('3')

  await other.page.bringToFront()
  await other.add()
  await other.page.reload()
  await expect(other.count).toHaveText('1')
})

test('4. the count survives a reload, but is not in the server’s HTML', async ({ counter }) => {
  await counter.open()
  await counter.add(2)
  const response = await counter.page.reload()
  await expect(counter.count).toHaveText('2')
  expect(await response.text()).toContain('<p data-testid="count">0</p>')
})
