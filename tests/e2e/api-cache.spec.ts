import { expect, test } from '../../workshop/contract/fixtures'
import { FAILED_REQUEST, recordStates } from '../../workshop/contract/network'
import { recordRequests } from '../../workshop/contract/probes/requests'
import { storeEverything } from '../../workshop/contract/seed'
import { id, lacks, needs, tags } from '../../workshop/contract/tags'

// A cache that the server fills reads at other times. prefetched-queries.spec.ts has its cases.
test.describe('a cache of the API', tags(needs('apiCache'), lacks('prefetchedQueries')), () => {
  test(
    'a list that was read before a tick does not undo it on arrival',
    lacks('offlineQueue'),
    async ({ app, page }) => {
      await app.open('/todos')
      let deliver, onRead
      const delivered = new Promise((resolve) => (deliver = resolve))
      const wasRead = new Promise((resolve) => (onRead = resolve))
      await page.route('**/api/todos?*', async (route) => {
        const response = await route.fetch()
        onRead()
        await delivered
        await route.fulfill({ response })
      })
      await app.todos.add('A')
      await wasRead

      const completed = await recordStates(page, '.completed')
      await app.todos.toggle('A').check()
      await app.saved()
      // Only a later read has this todo. Once it shows, the older answer has had its effect.
      await page.request.post('/api/todos', { data: { title: 'B' } })
      deliver()
      await expect(app.todos.titles).toHaveText(['A', 'B'])
      expect(await completed()).toEqual(['', 'A'])
      await page.unrouteAll({ behavior: 'wait' })
    },
  )

  test(
    'a failed read is retried',
    id('read-is-retried'),
    async ({ app, page, lesson, sql, browserConsole }) => {
      browserConsole.allow(FAILED_REQUEST)
      await storeEverything(app, { lesson, sql })
      const reads = recordRequests(page, '/api/counter')
      await page.route('**/api/counter', (route) => route.abort(), { times: 1 })
      const failed = page.waitForEvent('requestfailed', (request) =>
        request.url().endsWith('/api/counter'),
      )

      await app.open('/counter')
      await failed
      await expect(app.counter.count).toHaveText('7')
      expect(reads()).toEqual(['GET /api/counter', 'GET /api/counter'])
    },
  )
})
