import { editedCopy } from './support/edited-copy'
import { expect, test } from './support/fixtures'

test('1. the count survives a reload, but not a link', async ({ counter }) => {
  const { page } = counter
  await counter.open()
  await counter.add()
  await expect(page).toHaveURL('/?count=1')
  await page.reload()
  await counter.add()
  await expect(page).toHaveURL('/?count=2')

  await page.getByRole('link', { name: 'Home' }).click()
  await expect(counter.count).toHaveText('0')
  await page.goBack()
  await expect(counter.count).toHaveText('2')
})

test('2. the parser knows nothing of the app’s limits', async ({ counter }) => {
  await counter.open('/?count=7,500')
  await expect(counter.count).toHaveText('7')

  await counter.open('/?count=10000000000000000')
  await counter.add()
  await expect(counter.count).toHaveText('10000000000000000')
})

test('3. the static page has all but what reads the address', async ({ secondBrowser }) => {
  const visitor = await secondBrowser({ javaScriptEnabled: false })
  await visitor.open('/?count=7')
  await expect(visitor.page.getByRole('main')).toHaveText('HomeLoading…')
  expect(await visitor.page.locator('body').innerText()).toContain('needs JavaScript')
})

test('4. without the boundary the page does not build', async ({ lesson, startInstance }) => {
  await expect(startInstance({ dir: editedCopy(lesson, [4]) })).rejects.toThrow('useSearchParams()')
})
