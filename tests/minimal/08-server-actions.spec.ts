import { FAILED_REQUEST, failWrites, holdWrites } from '../../workshop/contract/network'
import { expectOneCountForAll, nextWrite } from './support/common-steps'
import { ERROR_PAGE, expect, test } from './support/fixtures'

test('it counts with JavaScript off', async ({ counter: _emptied, secondBrowser }) => {
  const visitor = await secondBrowser({ javaScriptEnabled: false })
  await visitor.open()
  await visitor.page.getByRole('button', { name: 'Add' }).click()
  await expect(visitor.count).toHaveText('1')
})

test('1. the count waits for the server, and nothing says so', async ({ counter }) => {
  const { page } = counter
  await counter.open()
  const release = await holdWrites(page)
  await Promise.all([nextWrite(page), counter.add()])
  await expect(page.locator('form')).toHaveText('0Add')

  release()
  await expect(counter.count).toHaveText('1')
})

for (const [step, delivered, count] of [
  ['2. a failed write replaces the page', false, '0'],
  ['3. so does a lost answer, though it has counted', true, '1'],
]) {
  test(step, async ({ counter, browserConsole }) => {
    const { page } = counter
    browserConsole.allow(FAILED_REQUEST, /Failed to fetch/)
    await counter.open()
    await failWrites(page, { delivered })
    await counter.add()
    await expect(page.getByText(ERROR_PAGE)).toBeVisible()
    await expect(counter.count).toHaveCount(0)

    await page.reload()
    await expect(counter.count).toHaveText(count)
  })
}

test('4. every visitor has the same count', expectOneCountForAll)
