import { expectOneTabsMemory } from './support/common-steps'
import { expect, test } from './support/fixtures'

test('the server’s part of the store is in the HTML', async ({ secondBrowser }) => {
  const visitor = await secondBrowser({ javaScriptEnabled: false })
  await visitor.open()
  await expect(visitor.page.getByText(/Server time: \d{4}-/)).toBeVisible()
})

test('1. a link brings the server’s time, and its count of 0', async ({ counter }) => {
  const time = counter.page.getByText('Server time')
  await counter.open()
  await counter.add(3)
  await expect(counter.count).toHaveText('3')
  const before = await time.innerText()
  // This would not outlive a page load, which would empty the store too.
  const window = await counter.page.evaluateHandle('window')

  await counter.page.getByRole('link', { name: 'Ask again' }).click()
  await expect(time).not.toHaveText(before)
  await expect(counter.count).toHaveText('0')
  expect(await window.evaluate(({ closed }) => closed)).toBe(false)
})

test('2. a Date in the store is refused', async ({ afterSteps, request }) => {
  const answer = await request.get(await afterSteps(2))

  expect(answer.status()).toBe(500)
  expect(await answer.text()).toContain('cannot be serialized as JSON')
})

test('3. the count is one tab’s memory', expectOneTabsMemory)
