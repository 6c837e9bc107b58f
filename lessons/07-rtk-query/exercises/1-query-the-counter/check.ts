import { FAILED_REQUEST, holdWrites } from '../../../../workshop/contract/network'
import { expect, expectAtOnce, test } from '../../../../workshop/exercises/checker/check'
import { watchRedux } from '../../../../workshop/contract/probes/redux'
import { recordRequests } from '../../../../workshop/contract/probes/requests'

test('a click patches the cache, is sent, and is followed by a fresh read', async ({
  app,
  page,
}) => {
  const redux = await watchRedux(page)
  await app.open('/counter')
  // As another tab would. Only a read after the write can tell this page of it.
  await page.request.post('/api/counter', { data: { operation: 'add' } })
  const requests = recordRequests(page, '/api/counter')
  const release = await holdWrites(page)

  await app.counter.press('Add')
  await expectAtOnce(
    app.counter.count,
    'Add should show at once, before the server responds',
  ).toHaveText('1')
  const { queries } = (await redux.state()).api
  expect(
    Object.values(queries).map(({ data }) => data),
    'The guess should be in RTK Query’s cache',
  ).toContainEqual({ count: 1, modifier: 1 })

  release()
  await expect(
    app.counter.count,
    'After the write, the page should catch up with the server, where another tab added one',
  ).toHaveText('2')
  expect(requests(), 'One click should be one write and one read').toEqual([
    'POST /api/counter',
    'GET /api/counter',
  ])
})

test('a failed write is rolled back, and a later one stays', async ({
  app,
  page,
  browserConsole,
}) => {
  browserConsole.allow(FAILED_REQUEST)
  await app.open('/counter')
  const held = []
  await test.step('Hold every write before it reaches the server', () =>
    page.route('**/api/counter', (route) =>
      route.request().method() === 'GET' ? route.fallback() : void held.push(route),
    ))

  await app.counter.press('Subtract')
  await app.counter.apply('Add', 5)
  await expectAtOnce(app.counter.count, 'Subtract 1, then Add 5, should show 4 at once').toHaveText(
    '4',
  )

  await expect.poll(() => held.length, 'Subtract should have been sent').toBeGreaterThan(0)
  await test.step('Make Subtract fail, while Add is still on its way', () => held[0].abort())
  await expect(app.message, 'The page should say that the save failed').toContainText(
    'Could not save',
  )
  // The later writes are still held, and a refetch waits for them. Only the rollback can make this 5.
  await expect(
    app.counter.count,
    'Rolling back the failed Subtract should leave the later Add on the screen (use the patch’s undo)',
  ).toHaveText('5')
})
