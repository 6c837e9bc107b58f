import { signIn, signOut, signUp } from '../../workshop/contract/accounts'
import { UNTOUCHED } from '../../workshop/contract/app'
import { expect, test } from '../../workshop/contract/fixtures'
import { FAILED_REQUEST } from '../../workshop/contract/network'
import { storeTodos } from '../../workshop/contract/seed'
import { needs, slow } from '../../workshop/contract/tags'
import { setHidden } from '../../workshop/contract/visibility'
import { cookieOf, openEvents } from '../event-stream'

/** Another browser with the same cookies, and so with a stream of its own. */
async function otherDevice({ page }, newVisitor, path) {
  const device = await newVisitor()
  await device.page.context().addCookies(await page.context().cookies())
  await device.open(path)
  return device
}

test.describe('live updates', needs('eventStream'), () => {
  test('a change arrives beside what is being typed', async ({ app, newVisitor }) => {
    await app.open('/todos')
    await app.todos.entry.fill('Half a tho')
    const phone = await otherDevice(app, newVisitor, '/todos')
    await phone.todos.add('Plan')
    await expect(app.todos.titles).toHaveText(['Plan'])
    await expect(app.todos.entry).toHaveValue('Half a tho')
    await expect(app.todos.entry).toBeFocused()

    await app.todos.row('Plan').dblclick()
    await app.todos.editor.fill('Plan a tr')
    await phone.todos.add('Pack')
    await expect(app.todos.rows).toHaveCount(2)
    await expect(app.todos.editor).toHaveValue('Plan a tr')
  })

  test('text outlasts a todo that is deleted elsewhere', slow, async ({ app, newVisitor, sql }) => {
    await storeTodos(app, 2, sql)
    await app.reload()
    const phone = await otherDevice(app, newVisitor, '/todos')
    await app.todos.row('Todo 1').dblclick()
    await app.todos.editor.fill('Precious words')
    await phone.todos.delete('Todo 1')
    await expect(app.message).toContainText('You typed: Precious words')
    await app.saved()

    await app.todos.openDetails('Todo 2')
    await app.details.title.fill('Better words')
    await phone.todos.delete('Todo 2')
    await expect(app.header).toHaveText(UNTOUCHED)
    await expect(app.details.title).toHaveValue('Better words')
  })

  test('a page that was offline catches up', async ({
    app,
    context,
    newVisitor,
    browserConsole,
  }) => {
    browserConsole.allow(FAILED_REQUEST)
    await app.open('/todos')
    await app.todos.entry.fill('Half a tho')
    const phone = await otherDevice(app, newVisitor, '/todos')
    await context.setOffline(true)
    await phone.todos.add('Plan')
    await phone.saved()
    await expect(app.todos.rows).toHaveCount(0)

    await context.setOffline(false)
    await expect(app.todos.titles).toHaveText(['Plan'])
    await expect(app.todos.entry).toHaveValue('Half a tho')
  })

  test('a page follows while its browser says that it is offline', async ({
    app,
    page,
    newVisitor,
  }) => {
    await app.open('/counter')
    await page.evaluate(() => {
      Object.defineProperty(navigator, 'onLine', { value: false })
      dispatchEvent(new Event('offline'))
    })
    const phone = await otherDevice(app, newVisitor, '/counter')
    await phone.counter.press('Add')
    await expect(app.counter.count).toHaveText('1')
  })

  test(
    'a tab follows while the others are at a breakpoint',
    slow,
    async ({ app, context, newTab, newVisitor }) => {
      const [older, newer] = [await newTab(), await newTab()]
      for (const tab of [older, app, newer]) await tab.open('/counter')
      const debuggers = []
      for (const { page } of [older, newer]) {
        const session = await context.newCDPSession(page)
        await session.send('Debugger.enable')
        await session.send('Debugger.pause')
        debuggers.push(session)
      }

      const phone = await otherDevice(app, newVisitor, '/counter')
      await phone.counter.press('Add')
      await expect(app.counter.count).toHaveText('1')
      for (const session of debuggers) await session.send('Debugger.disable')
      for (const tab of [older, newer]) await expect(tab.counter.count).toHaveText('1')
    },
  )

  test(
    'a tab that returns to view catches up, also on who is signed in',
    slow,
    async ({ app, page, context, newVisitor, sql }) => {
      await app.open('/counter')
      await setHidden(page, true)
      const phone = await otherDevice(app, newVisitor, '/counter')
      await phone.counter.press('Add')
      await phone.saved()
      await setHidden(page, false)
      await expect(app.counter.count).toHaveText('1')

      await setHidden(page, true)
      const email = await signUp(phone)
      await context.addCookies(await phone.page.context().cookies())
      await setHidden(page, false)
      await expect(page.getByRole('link', { name: 'Account', exact: true })).toBeVisible()

      await app.goTo('Todos')
      await app.todos.entry.fill('Half a tho')
      await setHidden(page, true)
      await sql('DELETE FROM "Session" USING "User" WHERE "User".id = "userId" AND email = $1', [
        email,
      ])
      await setHidden(page, false)
      await expect(app.message).toContainText('Live updates have stopped')
      await expect(app.todos.entry).toHaveValue('Half a tho')
    },
  )

  test(
    'a refresh that fails keeps the text, and is tried again',
    slow,
    async ({ app, page, newVisitor, browserConsole }) => {
      browserConsole.allow(FAILED_REQUEST, /Failed to fetch RSC payload/)
      await app.open('/todos')
      await app.todos.entry.fill('Half a tho')
      const phone = await otherDevice(app, newVisitor, '/todos')
      await page.route(/_rsc=/, (route) => route.abort())
      await phone.todos.add('Plan')
      await expect(app.message).toContainText('This page is out of date')
      await expect(app.todos.entry).toHaveValue('Half a tho')

      await page.unroute(/_rsc=/)
      // The next heartbeat is at most 20 seconds away.
      await expect(app.todos.titles).toHaveText(['Plan'], { timeout: 30_000 })
      await expect(app.message).toBeEmpty()
      await expect(app.todos.entry).toHaveValue('Half a tho')
    },
  )

  test('a tab fetches another’s change, and not its own', async ({ app, page, newVisitor }) => {
    const refreshes = []
    page.on('request', (request) => {
      const headers = request.headers()
      if (headers.rsc && !headers['next-router-prefetch']) refreshes.push(request.url())
    })
    await app.open('/counter')
    await app.counter.press('Add')
    await app.saved()
    const phone = await otherDevice(app, newVisitor, '/counter')
    expect(refreshes).toEqual([])

    await phone.counter.press('Add')
    await expect(app.counter.count).toHaveText('2')
    expect(refreshes).toHaveLength(1)
  })

  test(
    'after a 502, a newer build offers a reload and keeps the text',
    slow,
    async ({ app, page, server, browserConsole }) => {
      browserConsole.allow(FAILED_REQUEST)
      await app.open('/todos')
      await app.todos.entry.fill('Half a tho')
      const events = await openEvents(server.url, await cookieOf(app))
      const event = { ...(await events.next()), version: 'later', release: 'newer' }
      events.close()

      const body = `data: ${JSON.stringify(event)}\n\n`
      const answers = [{ status: 502 }]
      await page.route('**/api/events', (route) =>
        route.fulfill(answers.pop() ?? { contentType: 'text/event-stream', body }),
      )
      await page.evaluate(() => dispatchEvent(new Event('online')))
      await expect(app.message).toContainText('The app was updated')
      await expect(app.todos.entry).toHaveValue('Half a tho')
    },
  )

  test(
    'signing in and out changes whose changes every tab follows',
    slow,
    async ({ app: first, newTab, newVisitor }) => {
      const phone = await newVisitor()
      const email = await signUp(phone)
      await phone.goTo('Counter')
      await first.open('/counter')
      const tab = await newTab()
      await signIn(tab, email)
      await expect(first.page.getByRole('link', { name: 'Account', exact: true })).toBeVisible()

      await phone.counter.press('Add')
      for (const each of [first, tab]) await expect(each.header.first()).toHaveText('1')

      await signOut(tab)
      await expect(first.header).toHaveText(UNTOUCHED)
      await phone.counter.apply('Add', 5)
      await phone.saved()
      await tab.goTo('Counter')
      await tab.counter.press('Subtract')
      await expect(first.counter.count).toHaveText('-1')
      for (const each of [first, tab]) await expect(each.message).toBeEmpty()
      await expect(phone.counter.count).toHaveText('6')
    },
  )

  test(
    'signing out empties a hidden tab, and an expired session leaves its text',
    slow,
    async ({ app, page, newTab, sql }) => {
      const email = await signUp(app)
      await app.goTo('Todos')
      await app.todos.add('Private plan')
      await app.saved()
      await app.todos.entry.fill('Half a tho')
      await sql('DELETE FROM "Session" USING "User" WHERE "User".id = "userId" AND email = $1', [
        email,
      ])
      const tab = await newTab()
      await tab.open('/')
      await expect(app.message).toContainText('Live updates have stopped')
      await signIn(tab, email)
      await expect(app.message).toBeEmpty()
      await expect(app.todos.entry).toHaveValue('Half a tho')

      await setHidden(page, true)
      await signOut(tab)
      await expect(app.header).toHaveText(UNTOUCHED)
      await expect(page.getByText('Private plan')).toHaveCount(0)
    },
  )

  test(
    'a page whose session is revoked says so, and keeps its text',
    slow,
    async ({ app, newVisitor }) => {
      await signUp(app)
      await app.goTo('Todos')
      await app.todos.entry.fill('Half a tho')
      // This has the same session, so signing out there revokes it.
      const phone = await otherDevice(app, newVisitor, '/todos')
      await phone.todos.add('Plan')
      await expect(app.todos.titles).toHaveText(['Plan'])
      await signOut(phone)
      await expect(app.message).toContainText('Live updates have stopped')
      await expect(app.todos.entry).toHaveValue('Half a tho')
    },
  )
})
