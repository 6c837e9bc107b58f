import { expect, test } from '../../workshop/contract/fixtures'
import { FAILED_REQUEST, failWrites, recordStates } from '../../workshop/contract/network'
import { cutOffApi, indexedDbOf } from '../../workshop/contract/offline'
import { storeEverything } from '../../workshop/contract/seed'
import { needs, slow } from '../../workshop/contract/tags'
import { startRelay } from '../database-relay'
import sample from '../fixtures/offline-state.json'
import { stored, storedTitles } from '../stored-on-server'

const TODO = 'Water the fern'

test.describe('a queue of writes', needs('offlineQueue'), () => {
  test.beforeEach(({ browserConsole }) => browserConsole.allow(FAILED_REQUEST))

  test('changes wait through a reload, and are then stored in order', async ({
    app,
    page,
    context,
  }) => {
    await app.open('/counter')
    const reconnect = await cutOffApi(page)
    await app.counter.apply('Add', 3)
    await app.counter.press('Multiply')
    await expect(app.queued).toContainText('3 changes are waiting')

    await app.reload()
    await expect(app.counter.count).toHaveText('9')
    await expect(app.queued).toContainText('3 changes')
    const counts = await recordStates(page, '[data-testid=count]')
    await reconnect()
    await app.sent()
    expect(await stored(context, 'counter')).toEqual({ count: 9, modifier: 3 })
    expect(await counts()).toEqual(['9'])
  })

  test('a write whose answer is lost is sent again, and counts once', async ({
    app,
    page,
    context,
  }) => {
    await app.open('/counter')
    const counts = await recordStates(page, '[data-testid=count]')
    await failWrites(page, { delivered: true })
    const answered = page.waitForResponse((response) => response.request().method() === 'POST')
    await app.counter.press('Add')
    await answered
    await app.sent()
    expect(await stored(context, 'counter')).toMatchObject({ count: 1 })
    expect(await counts()).toEqual(['0', '1'])
  })

  for (const delivered of [false, true]) {
    const moment = delivered ? 'after' : 'before'
    test(`a write is stored once if its page goes ${moment} the server has it`, async ({
      app,
      page,
      context,
    }) => {
      page.on('dialog', (dialog) => dialog.accept())
      await app.open('/counter')
      let onSent
      const sent = new Promise((resolve) => (onSent = resolve))
      const neverAnswer = async (route) => onSent(delivered && (await route.fetch()))
      await page.route('**/api/counter', neverAnswer, { times: 1 })
      await app.counter.press('Add')
      await sent

      await page.reload()
      await app.ready()
      await app.sent()
      await expect(app.counter.count).toHaveText('1')
      expect(await stored(context, 'counter')).toMatchObject({ count: 1 })
    })
  }

  test('two tabs share one queue, and one sends what the other left', async ({
    app,
    context,
    newTab,
    lesson,
  }) => {
    await app.open('/todos')
    const other = await newTab()
    await other.open('/todos')
    await context.setOffline(true)
    for (const [tab, title] of [
      [app, 'A'],
      [other, 'B'],
      [other, 'C'],
    ]) {
      await tab.page.bringToFront()
      await tab.todos.add(title)
      await tab.saved()
    }
    await other.page.close()

    await context.setOffline(false)
    await expect(app.todos.titles).toHaveText(['A', 'B', 'C'])
    await app.sent()
    expect(await storedTitles(context)).toEqual(['A', 'B', 'C'])
    await expect.poll(() => indexedDbOf(app.page, lesson.folder).get('queue')).toEqual([])
  })

  test('an edit of a todo that was deleted elsewhere is taken back, and its text kept until dismissed', async ({
    app,
    page,
    context,
    lesson,
    sql,
  }) => {
    const owner = await storeEverything(app, { lesson, sql }, TODO)
    await app.open('/todos')
    await context.setOffline(true)
    await app.todos.row(TODO).dblclick()
    await app.todos.editor.fill('Water <b>both</b> ferns')
    await app.todos.editor.press('Enter')
    await app.todos.add('Later')
    await expect(app.queued).toContainText('2 changes')
    await sql('DELETE FROM "Todo" WHERE "ownerId" = $1', [owner])

    await context.setOffline(false)
    const refusal = /the title “Water <b>both<\/b> ferns”\. That todo was not found/
    await expect(app.message).toHaveText(refusal)
    await expect(app.todos.titles).toHaveText(['Later'])
    await app.sent()
    expect(await storedTitles(context)).toEqual(['Later'])

    await expect.poll(() => indexedDbOf(page, lesson.folder).get('queue')).toEqual([])
    await app.reload()
    await expect(app.refused).toHaveText([refusal])
    await page.getByRole('button', { name: 'Dismiss' }).click()
    await expect(app.refused).toHaveCount(0)
    await expect.poll(() => indexedDbOf(page, lesson.folder).get('refused')).toEqual([])
  })

  test('adds to a list that has since filled are taken back, each with its text', async ({
    app,
    context,
    lesson,
    sql,
  }) => {
    const owner = await storeEverything(app, { lesson, sql }, TODO)
    // The filter keeps the other device's thousand rows off the screen.
    await app.open('/todos?filter=active')
    await context.setOffline(true)
    await app.todos.add('Fits', 'One too many', 'Two too many')
    await sql(
      `INSERT INTO "Todo" ("ownerId", id, title, "foldedTitle", done)
       SELECT $1, gen_random_uuid(), 'A', 'a', true FROM generate_series(1, 998)`,
      [owner],
    )

    await context.setOffline(false)
    await expect(app.refused).toHaveText([
      /“One too many”\. The list is full/,
      /“Two too many”\. The list is full/,
    ])
    await expect(app.todos.titles).toHaveText([TODO, 'Fits'])
    await expect(app.todos.entry).toHaveValue('One too many')

    await app.todos.delete('Fits')
    await app.todos.entry.press('Enter')
    await app.sent()
    await expect(app.todos.titles).toHaveText([TODO, 'One too many'])
    await expect(app.refused).toHaveText([/Two too many/])
  })

  test('stored data opens, and what cannot be read is set aside', async ({
    app,
    page,
    context,
    lesson,
  }) => {
    // An answer of the API is a page of this origin on which the app does not run.
    await page.goto('/api/counter')
    const storage = indexedDbOf(page, lesson.folder)
    const badCart = { ...sample.cache[0], queryKey: ['cart'], queryHash: '["cart"]' }
    const badWrite = { key: 'a', feature: 'todos', change: { type: 'todoAdded', todo: 'Cut sh' } }
    await storage.set('cache', [badCart, ...sample.cache])
    await storage.set('queue', [badWrite, null, ...sample.queue])
    await storage.set('refused', sample.refused)

    const reconnect = await cutOffApi(page)
    await app.open('/todos')
    await expect(app.message).toContainText('could not be read')
    await expect(app.header).toHaveText(['7.5', '–', '2'])
    await expect(app.todos.titles).toHaveText(['Köp mjölk 🥛', 'Post the letter'])
    await expect(app.refused).toHaveText([sample.refused[0].text])
    const copies = (await storage.keys()).filter((key) => key.includes(':unreadable:'))
    expect(await Promise.all(copies.map(storage.get))).toEqual([[badCart], [badWrite, null]])

    await reconnect()
    await app.sent()
    expect(await storedTitles(context)).toEqual(['Post the letter'])
  })

  for (const [state, owner, method, error] of [
    ['full', 'IDBObjectStore', 'put', 'QuotaExceededError'],
    ['blocked', 'IDBFactory', 'open', 'SecurityError'],
  ]) {
    test(`with storage ${state} the app says so, asks before it is left, and still sends`, async ({
      app,
      page,
      context,
    }) => {
      await page.addInitScript(
        ([owner, method, error]) => {
          window[owner].prototype[method] = () => {
            throw new DOMException('No storage', error)
          }
        },
        [owner, method, error],
      )
      await app.open('/todos')
      await context.setOffline(true)
      await app.todos.add('Plan')
      await expect(app.message).toContainText('not saving')
      await expect(app.queued).toBeVisible()
      await expect(app.saving).toBeVisible()

      await context.setOffline(false)
      await app.sent()
      expect(await storedTitles(context)).toEqual(['Plan'])
    })
  }

  test(
    'with the database down a change waits, and is stored once it is back',
    slow,
    async ({ app, context, startInstance }) => {
      const relay = await startRelay()
      try {
        const { url } = await startInstance({ databaseUrl: relay.url })
        await app.open(`${url}/counter`)
        relay.takeDown()
        await app.counter.press('Add')
        await expect(app.queued).toContainText('The server is not answering')
        await expect(app.counter.count).toHaveText('1')

        relay.bringBack()
        await app.sent()
        expect(await stored(context, 'counter')).toMatchObject({ count: 1 })
        await app.page.goto('about:blank')
      } finally {
        relay.close()
      }
    },
  )
})
