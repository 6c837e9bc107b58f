import { expectOneTabsMemory } from './support/common-steps'
import { expect, test } from './support/fixtures'

test('1, 2. a page’s state is its own, and lasts for three pages', async ({
  counter,
  afterSteps,
}) => {
  const { page } = counter
  async function visit(...paths) {
    for (const path of paths) {
      await page.getByRole('link', { name: path, exact: true }).click()
      await page.waitForURL(({ pathname }) => pathname === path)
    }
  }
  const counts = counter.count.filter({ visible: true })

  await counter.open(await afterSteps(1, 2))
  await counter.add(2)
  await expect(counts).toHaveText(['0', '2'])

  await page.getByRole('button', { name: 'Add' }).first().click()
  await visit('/a', '/')
  await expect(counts).toHaveText(['1', '2'])
  await visit('/a', '/b', '/c', '/')
  await expect(counts).toHaveText(['1', '0'])
})

test('3. the state is one tab’s memory', expectOneTabsMemory)
