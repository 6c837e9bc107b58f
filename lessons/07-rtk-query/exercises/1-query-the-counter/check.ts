import { holdWrites } from '../../../../workshop/contract/network'
import { expect, test } from '../../../../workshop/exercises/checker/check'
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
  await expect(app.counter.count, 'Add should show at once, before the server answers').toHaveText(
    '1',
  )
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
