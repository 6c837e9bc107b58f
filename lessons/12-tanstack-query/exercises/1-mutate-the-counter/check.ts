import { holdWrites } from '../../../../workshop/contract/network'
import { recordRequests } from '../../../../workshop/contract/probes/requests'
import { expect, expectAtOnce, test } from '../../../../workshop/exercises/checker/check'

test('a click shows at once, and its response goes into the cache', async ({ app, page }) => {
  await app.open('/counter')
  // As another tab would. The guess is then 1, and the response 2.
  await page.request.post('/api/counter', { data: { operation: 'add' } })
  const requests = recordRequests(page, '/api/counter')
  const release = await holdWrites(page)

  await app.counter.press('Add')
  await expectAtOnce(
    app.counter.count,
    'Add should show at once, before the server answers',
  ).toHaveText('1')
  await expectAtOnce(app.header.first(), 'The header should show it at once too').toHaveText('1')

  release()
  await expect(
    app.header.first(),
    'The cache should take the server’s response, which includes another tab’s click',
  ).toHaveText('2')
  await expect(app.counter.count, 'The page should show that response too').toHaveText('2')
  expect(requests(), 'One click should be one write, with no read after it').toEqual([
    'POST /api/counter',
  ])
})
