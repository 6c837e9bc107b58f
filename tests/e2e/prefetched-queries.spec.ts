import { readCode } from '../../workshop/catalogue/app-files'
import { baseOf } from '../../workshop/catalogue/graph'
import { listLessons } from '../../workshop/catalogue/lessons'
import { FILLED } from '../../workshop/contract/app'
import { expect, test } from '../../workshop/contract/fixtures'
import {
  FAILED_REQUEST,
  failWrites,
  holdWrites,
  recordStates,
} from '../../workshop/contract/network'
import { seedTodos, storeEverything } from '../../workshop/contract/seed'
import { id, needs, once, slow } from '../../workshop/contract/tags'
import { setHidden } from '../../workshop/contract/visibility'

const TODO = 'Water the fern'

/** The page's requests to the API from now on, each as `GET /api/cart`. */
function recordApiCalls(page) {
  const calls = []
  page.on('request', (request) => {
    const { pathname } = new URL(request.url())
    if (pathname.startsWith('/api/')) calls.push(`${request.method()} ${pathname}`)
  })
  return calls
}

const returnToTab = (page) => setHidden(page, false)

/** Lets the requests to `url` reach the server, and holds their answers until `deliver`. */
async function holdAnswers(page, url) {
  let deliver, onAnswer
  const delivered = new Promise((resolve) => (deliver = resolve))
  const answered = new Promise((resolve) => (onAnswer = resolve))
  await page.route(url, async (route) => {
    const response = await route.fetch()
    onAnswer()
    await delivered
    await route.fulfill({ response })
  })
  return { answered, deliver }
}

test.describe('a cache that the server fills', needs('prefetchedQueries'), () => {
  test('it stands on the routes of the lesson before it, byte for byte', once, ({ lesson }) => {
    const base = baseOf(lesson, listLessons())
    test.skip(!base, 'A lesson’s git branch has no other lesson.')
    const routesOf = ({ dir }) =>
      new Map([...readCode(dir)].filter(([file]) => /^(app\/api\/|proxy\.ts$)/.test(file)))

    expect([...routesOf(lesson).keys()]).toContain('app/api/todos/route.ts')
    expect(routesOf(lesson)).toEqual(routesOf(base))
  })

  test(
    'the header and the page are in the first HTML, and the browser fetches nothing again',
    id('fetched-once'),
    async ({ app, page, lesson, sql }) => {
      await storeEverything(app, { lesson, sql })
      const calls = recordApiCalls(page)
      const html = await (await app.open('/cart')).text()
      const inHeader = [...html.matchAll(/data-testid="header-\w+">([^<]*)/g)]
      expect(inHeader.map(([, number]) => number)).toEqual(FILLED)
      expect(html.match(/data-testid="product"/g)).toHaveLength(12)

      await app.goTo('Todos')
      await app.goTo('Counter')
      await app.counter.press('Add')
      await app.saved()
      expect(calls).toEqual(['POST /api/counter'])
    },
  )

  test('it is filled at the time of the request, and never in a prerender', async ({
    app,
    page,
    server,
  }) => {
    // The build prerenders each page, and so does a link's prefetch.
    const prefetched = page.waitForResponse(/\/cart\?_rsc/)
    await app.open('/counter')
    await prefetched

    const askedAt = Date.now()
    const html = await (await page.request.get('/cart')).text()
    const times = [...html.matchAll(/dataUpdatedAt\\":(\d+)/g)].map(([, time]) => Number(time))
    expect(times.filter((time) => time >= askedAt)).toHaveLength(4)
    expect(server.log()).not.toMatch(/Date\.now|current time/)
  })

  for (const [kind, hours] of Object.entries({ slow: -1, fast: 1 })) {
    test(`with a clock that is an hour ${kind}, data is fresh for a minute and no longer`, async ({
      newVisitor,
    }) => {
      const app = await newVisitor()
      const { page } = app
      const now = Date.now() + hours * 3_600_000
      await page.clock.setFixedTime(now)
      const calls = recordApiCalls(page)
      await app.open('/todos')
      await app.goTo('Cart')
      await app.goTo('Counter')
      await app.counter.press('Add')
      await app.saved()
      expect(calls).toEqual(['POST /api/counter'])

      await page.request.post('/api/todos', { data: { title: 'From elsewhere' } })
      await page.clock.setFixedTime(now + 61_000)
      await app.goTo('Todos')
      await expect(app.todos.titles).toHaveText(['From elsewhere'])
    })
  }

  test('a window that stayed in view catches up when it gets the focus', async ({ app, page }) => {
    await app.open('/counter')
    await page.request.post('/api/counter', { data: { operation: 'add' } })
    // A click in one of two windows side by side sends this event, and no `visibilitychange`.
    await page.evaluate(() => dispatchEvent(new Event('focus')))
    await expect(app.counter.count).toHaveText('1')
  })

  test('a lost answer is made up for, though a later write succeeds', async ({
    app,
    page,
    browserConsole,
  }) => {
    browserConsole.allow(FAILED_REQUEST)
    await app.open('/todos')
    await failWrites(page, { delivered: true })
    const release = await holdWrites(page)
    await app.todos.add('A', 'B')
    release()
    await app.saved()
    await expect(app.todos.titles).toHaveText(['A', 'B'])
  })

  test('offline, a write fails at once and keeps its text', async ({
    app,
    context,
    browserConsole,
  }) => {
    browserConsole.allow(FAILED_REQUEST)
    await app.open('/todos')
    await context.setOffline(true)
    await app.todos.entry.fill('Plan')
    await app.todos.entry.press('Enter')
    await expect(app.message).toContainText('Could not save')
    await expect(app.todos.entry).toHaveValue('Plan')
  })
})

// With a queue too, an answer goes into the cache, and no read follows a write.
for (const trait of ['prefetchedQueries', 'offlineQueue']) {
  test.describe(`a cache that answers update (${trait})`, needs(trait), () => {
    test(
      'a tick among 1,000 todos moves at most 2 KB',
      slow,
      async ({ app, page, lesson, sql }) => {
        await seedTodos(app, 1000, { lesson, sql })
        const requests = []
        page.on('request', (request) => {
          if (!request.headers()['next-router-prefetch']) requests.push(request)
        })

        // A read that the first tick caused would be on its way before the second has been stored.
        for (const row of [1, 2]) {
          await page.locator(`.todo-list > li:nth-child(${row}) .toggle`).check()
          await app.saved()
        }
        expect(requests.map((request) => request.method())).toEqual(['PATCH', 'PATCH'])
        const bytes = Object.values(await requests[0].sizes()).reduce((sum, size) => sum + size)
        expect(bytes, 'Headers and bodies, both ways').toBeLessThanOrEqual(2000)
      },
    )

    test('after a tick and an untick, the first answer does not tick it again', async ({
      app,
      page,
      lesson,
      sql,
    }) => {
      await storeEverything(app, { lesson, sql })
      await app.open('/todos')
      const completed = await recordStates(page, '.completed')
      const writes = []
      await page.route('**/api/todos/*', (route) => void writes.push(route))

      await app.todos.toggle(TODO).check()
      await app.todos.toggle(TODO).uncheck()
      for (const sent of [1, 2]) {
        await expect.poll(() => writes.length).toBe(sent)
        await writes.at(-1).continue()
      }
      await app.saved()
      expect(await completed()).toEqual(['', TODO, ''])
    })

    test('on return to the tab it reads again, and retries a read that fails', async ({
      app,
      page,
      browserConsole,
    }) => {
      browserConsole.allow(FAILED_REQUEST)
      await app.open('/counter')
      await page.request.post('/api/counter', { data: { operation: 'add' } })
      const calls = recordApiCalls(page)
      await page.route('**/api/counter', (route) => route.abort(), { times: 1 })

      await returnToTab(page)
      await expect(app.counter.count).toHaveText('1')
      expect(calls.filter((call) => call === 'GET /api/counter')).toHaveLength(2)
    })

    test('a list that was read before a tick does not undo it, and is read again', async ({
      app,
      page,
      lesson,
      sql,
    }) => {
      await storeEverything(app, { lesson, sql })
      await app.open('/todos')
      const list = await holdAnswers(page, '**/api/todos?*')
      await returnToTab(page)
      await list.answered

      const completed = await recordStates(page, '.completed')
      // Only a later read has this todo. Once it shows, the older answer has had its effect.
      await page.request.post('/api/todos', { data: { title: 'B' } })
      await app.todos.toggle(TODO).check()
      await app.saved()
      list.deliver()
      await expect(app.todos.titles).toHaveText([TODO, 'B'])
      expect(await completed()).toEqual(['', TODO])
      await page.unrouteAll({ behavior: 'wait' })
    })

    test('a return to the tab does not count a stored but unanswered write twice', async ({
      app,
      page,
    }) => {
      await app.open('/counter')
      const counts = await recordStates(page, '[data-testid=count]')
      const write = await holdAnswers(page, '**/api/counter')
      const calls = recordApiCalls(page)
      await app.counter.press('Add')
      await write.answered

      await page.request.post('/api/cart/items', { data: { productId: 1 } })
      await returnToTab(page)
      await expect(app.header.nth(1)).toHaveText('1')
      expect(calls).not.toContain('GET /api/counter')
      write.deliver()
      await app.saved()
      expect(await counts()).toEqual(['0', '1'])
    })
  })
}
