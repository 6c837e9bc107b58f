import { expectOneTabsMemory } from './support/common-steps'
import { expect, test } from './support/fixtures'

test('1. a reducer that waits finds its draft gone', async ({
  counter,
  afterSteps,
  browserConsole,
}) => {
  browserConsole.allow(/proxy that has been revoked/)
  await counter.open(await afterSteps(1))

  const [error] = await Promise.all([counter.page.waitForEvent('pageerror'), counter.add()])
  expect(error.message).toContain('proxy that has been revoked')
  await expect(counter.count).toHaveText('0')
})

test('2. a store in a module counts every visitor', async ({ afterSteps, secondBrowser }) => {
  const url = await afterSteps(2)
  async function countOfNewVisitor() {
    const visitor = await secondBrowser({ javaScriptEnabled: false })
    await visitor.open(url)
    return Number(await visitor.count.textContent())
  }

  const first = await countOfNewVisitor()
  expect(await countOfNewVisitor()).toBeGreaterThan(first)
})

test('3. the store is one tab’s memory', expectOneTabsMemory)
