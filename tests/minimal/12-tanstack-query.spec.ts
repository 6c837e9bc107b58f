import { FAILED_REQUEST, failWrites, holdWrites } from '../../workshop/contract/network'
import { recordRequests } from '../../workshop/contract/probes/requests'
import { expect, test } from './support/fixtures'

test('1. slow writes leave the count waiting, go out together, and are each followed by a read', async ({
  counter,
  page,
}) => {
  await counter.open()
  await expect(counter.count).toHaveText('0')
  const requests = recordRequests(page, '/api/counter')
  const release = await holdWrites(page)

  await counter.add(2)
  await expect.poll(requests).toEqual(['POST /api/counter', 'POST /api/counter'])
  await expect(counter.count).toHaveText('0')

  release()
  await expect(counter.count).toHaveText('2')
  await expect.poll(() => requests().filter((request) => request.startsWith('GET')).length).toBe(2)
})

test('2. after a lost answer the page is behind the database, and says nothing', async ({
  counter,
  page,
  browserConsole,
}) => {
  browserConsole.allow(FAILED_REQUEST)
  await counter.open()
  await failWrites(page, { delivered: true })
  await Promise.all([page.waitForEvent('requestfailed'), counter.add()])

  expect(await (await page.request.get('/api/counter')).json()).toEqual({ count: 1 })
  await expect(page.getByRole('main')).toHaveText('0Add')
})

test('3. without JavaScript there is no count', async ({ secondBrowser }) => {
  const visitor = await secondBrowser({ javaScriptEnabled: false })
  await visitor.open()
  await expect(visitor.page.getByText('Loading…')).toBeVisible()
  await expect(visitor.count).toHaveCount(0)
  expect(await visitor.page.locator('body').innerText()).toContain('needs JavaScript')
})
