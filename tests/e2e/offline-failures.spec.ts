import { expectAccessible } from '../../workshop/contract/axe'
import { expect, test } from '../../workshop/contract/fixtures'
import { FAILED_REQUEST, failWrites, holdWrites } from '../../workshop/contract/network'
import { cutOffApi, evictStorage, indexedDbOf } from '../../workshop/contract/offline'
import { needs } from '../../workshop/contract/tags'
import sample from '../fixtures/offline-queue-state.json'
import { FOREIGN_RESPONSES, respondToWrites } from '../foreign-responses'
import { stored, storedTitles } from '../stored-on-server'

const API_FAULT = { status: 500, json: { error: { message: 'The server failed.' } } }
const BLOCKED = FOREIGN_RESPONSES['a 403 in HTML'].response

const discard = (app, text) =>
  app.waiting.filter({ hasText: text }).getByRole('button', { name: 'Discard' }).click()
const retryButtons = (app) => app.page.getByRole('button', { name: 'Retry' })

test.describe('a queue of writes, when things go wrong', needs('offlineQueue'), () => {
  test.beforeEach(({ browserConsole }) => browserConsole.allow(FAILED_REQUEST))

  test('it outlasts a failing server, a busy proxy and a login page', async ({
    app,
    page,
    context,
  }) => {
    await app.open('/todos')
    const respondWith = await respondToWrites(page)
    respondWith(API_FAULT)
    await app.todos.add('A', 'B', 'C')
    await expect(app.queued).toHaveText('The server is failing. 3 changes are waiting.')
    await expectAccessible(page)

    for (const name of ['a 429 in HTML', 'a 502 in HTML', 'a login page', 'a redirect to a list']) {
      const { response, cause } = FOREIGN_RESPONSES[name]
      respondWith(response)
      await app.reload()
      await expect(page.getByRole('complementary', { name: 'Waiting' })).toContainText(cause)
      await expect(app.waiting).toHaveText([/“A”/, /“B”/, /“C”/])
    }

    respondWith()
    await app.sent()
    expect(await storedTitles(context)).toEqual(['A', 'B', 'C'])
    await expect(app.refused).toHaveCount(0)
  })

  test('a discarded write is never sent, by any tab, and the others are', async ({
    app,
    context,
    newTab,
  }) => {
    await app.open('/todos')
    const respondWith = await respondToWrites(context)
    respondWith(API_FAULT)
    await app.todos.add('A', 'B', 'C', 'D')
    const other = await newTab()
    await app.saved()
    await other.open('/todos')

    await discard(other, '“C”')
    await expect(other.todos.titles).toHaveText(['A', 'B', 'D'])
    await discard(other, '“A”')
    await expect(other.todos.titles).toHaveText(['B', 'D'])
    await other.page.close()

    await expect(app.todos.titles).toHaveText(['B', 'D'])
    await expect(app.todos.entry).toHaveValue('')
    respondWith()
    await app.sent()
    expect(await storedTitles(context)).toEqual(['B', 'D'])
  })

  test('a write that a proxy rejects is set aside with the cause, and the rest go on', async ({
    app,
    page,
    context,
  }) => {
    await app.open('/todos')
    const respondWith = await respondToWrites(page)
    respondWith(BLOCKED, 'DROP TABLE')
    const release = await holdWrites(page)
    await app.todos.add('A', 'DROP TABLE', 'C')
    release()
    await app.sent()
    expect(await storedTitles(context)).toEqual(['A', 'C'])

    await app.reload()
    await expect(app.refused).toHaveText([/“DROP TABLE”.* proxy, responded with status 403/])
    respondWith()
    await retryButtons(app).click()
    await expect(app.refused).toHaveCount(0)
    await app.sent()
    expect(await storedTitles(context)).toEqual(['A', 'C', 'DROP TABLE'])
  })

  test('a retry of a write that had arrived counts once', async ({ app, page, context }) => {
    await app.open('/counter')
    const respondWith = await respondToWrites(page)
    respondWith(BLOCKED)
    await failWrites(page, { delivered: true })
    await app.counter.press('Add')
    await expect(app.refused).toHaveCount(1)

    respondWith()
    await retryButtons(app).click()
    await expect(app.refused).toHaveCount(0)
    await app.sent()
    await expect(app.counter.count).toHaveText('1')
    expect(await stored(context, 'counter')).toMatchObject({ count: 1 })
  })

  test('a later tab’s write waits for an earlier tab’s', async ({ app, context, newTab }) => {
    await app.open('/todos')
    const other = await newTab()
    await other.open('/todos')
    const sent = []
    context.on('request', (request) => void sent.push(request.postDataJSON()?.title))
    // The first tab's request never ends, as if the tab were frozen.
    await app.page.route('**/api/todos', () => {})
    await app.page.bringToFront()
    await app.todos.add('A')
    await expect.poll(() => sent).toContain('A')

    const release = await holdWrites(other.page)
    await other.page.bringToFront()
    await other.todos.add('B')
    await expect(other.todos.titles).toHaveText(['A', 'B'])
    release()
    await other.sent()
    expect(sent.filter(Boolean)).toEqual(['A', 'A', 'B'])
    expect(await storedTitles(context)).toEqual(['A', 'B'])
  })

  for (const reloads of [false, true]) {
    test(`when the cookie is deleted${reloads ? ' and the page reloaded' : ''}, no write goes to the new guest unasked`, async ({
      app,
      page,
      context,
    }) => {
      await app.open('/todos')
      const reconnect = await cutOffApi(page)
      await app.todos.add('A', 'B', 'C')
      await context.clearCookies()
      if (reloads) await app.reload()
      await reconnect()

      const failures = ['A', 'B', 'C'].map((title) => RegExp(`“${title}”.*cookie has been deleted`))
      await expect(app.refused).toHaveText(failures)
      await app.sent()
      expect(await storedTitles(context)).toEqual([])

      for (const left of [2, 1, 0]) {
        await retryButtons(app).first().click()
        await expect(app.refused).toHaveCount(left)
      }
      await app.sent()
      expect(await storedTitles(context)).toEqual(['A', 'B', 'C'])
      await expect(page.getByText('Not saved')).toHaveCount(0)
    })
  }

  test('a stored queue opens with its owner, its endings and its failed writes', async ({
    app,
    page,
    context,
    lesson,
  }) => {
    // A response of the API is a page of this origin on which the app does not run.
    await page.goto('/api/counter')
    const storage = indexedDbOf(page, lesson.folder)
    for (const [key, value] of Object.entries(sample)) await storage.set(key, value)

    await app.open('/counter')
    await expect(app.refused).toHaveText([sample.refused[0].text, /modifier 6.*has been deleted/])
    await expect(app.counter.modifier).toHaveValue('1')
    await retryButtons(app).first().click()
    await expect(app.counter.modifier).toHaveValue('7')
    await app.sent()
    expect(await stored(context, 'counter')).toMatchObject({ modifier: 7 })
  })

  test('it asks the browser to keep its storage, and outlasts an eviction', async ({
    app,
    page,
    context,
    lesson,
  }) => {
    await page.addInitScript(() => {
      navigator.storage.persist = async () => Boolean((window.askedToPersist = true))
    })
    await app.open('/todos')
    const reconnect = await cutOffApi(page)
    await app.todos.add('A', 'B')
    await app.saved()
    await expect.poll(() => page.evaluate('window.askedToPersist')).toBe(true)

    await evictStorage(page, lesson.folder)
    // The cache has gone too, so the page has writes and nothing to apply them to.
    await app.reload()
    await expect(page.getByRole('button', { name: 'Try again' })).toBeVisible()
    await expect(app.waiting).toHaveText([/“A”/, /“B”/])

    await reconnect()
    await expect(app.todos.titles).toHaveText(['A', 'B'])
    expect(await storedTitles(context)).toEqual(['A', 'B'])
    await expect.poll(() => indexedDbOf(page, lesson.folder).get('queue')).toEqual([])
  })

  for (const [state, pretend] of Object.entries({
    'in a hidden tab': () =>
      Object.defineProperty(document, 'visibilityState', { value: 'hidden' }),
    'while the browser says that it is offline': () => {
      Object.defineProperty(navigator, 'onLine', { value: false })
      dispatchEvent(new Event('offline'))
    },
  })) {
    test(`it keeps trying ${state}`, async ({ app, page, context }) => {
      await app.open('/counter')
      await page.evaluate(`void (${pretend})()`)
      await failWrites(page)
      await app.counter.press('Add')
      await app.counter.press('Add')
      await app.sent()
      expect(await stored(context, 'counter')).toMatchObject({ count: 2 })
    })
  }
})
