import { expectOneTabsMemory } from './support/common-steps'
import { expect, test } from './support/fixtures'

test('1, 2. a reducer that mutates adds two, and each caller has its own state', async ({
  counter,
  afterSteps,
}) => {
  await counter.open(await afterSteps(1, 2))
  await counter.add()
  await expect(counter.count).toHaveText(['0', '2'])
})

test('3. the state is one tab’s memory', expectOneTabsMemory)
