import { expect } from '@playwright/test'
import { signIn, signUp } from '../../workshop/contract/accounts'
import { FILLED, keepsTodos, UNTOUCHED } from '../../workshop/contract/app'
import { FAILED_REQUEST } from '../../workshop/contract/network'
import { startRelay } from '../database-relay'

/** The header with the count and cart, but not the todo. */
const CARRIED_BY_LINK = ['7', '2', '0']

/** Resolves when `to` has had every message that `from` sent it, by a channel or by storage. */
async function deliverMessages(from, to) {
  const listening = await to.evaluateHandle(() => {
    const channel = new BroadcastChannel('last message')
    const byChannel = new Promise((resolve) => (channel.onmessage = resolve))
    const byStorage = new Promise((resolve) => {
      addEventListener('storage', ({ key }) => key === 'last message' && resolve())
    })
    return { arrived: Promise.all([byChannel, byStorage]) }
  })
  await from.evaluate(() => {
    new BroadcastChannel('last message').postMessage('')
    localStorage.setItem('last message', '')
  })
  await listening.evaluate(async ({ arrived }) => void (await arrived))
}

/** Counts the page's requests that have no answer yet. A prefetch changes nothing on the screen. */
export function countUnanswered(page) {
  const waiting = new Set()
  page.on('request', (request) => request.headers()['next-router-prefetch'] || waiting.add(request))
  page.on('response', (response) => waiting.delete(response.request()))
  page.on('requestfailed', (request) => waiting.delete(request))
  return () => waiting.size
}

/** Runs a page's timers, and waits for what they ask of the server. */
async function passTwoMinutes(page, unanswered) {
  for (let minute = 0; minute < 2; minute++) {
    await page.clock.fastForward('01:00')
    await expect.poll(unanswered).toBe(0)
  }
  await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(drawn)))
}

// Each check expects one thing of a lesson that declares the capability, and another of a lesson
// that does not, so neither a wrong yes nor a wrong no can pass. Those two things include what the
// site's experiment says of the lesson, so make no exception here that its sentences do not make.
// The checks run in this order, after `app` has filled all three features with `writes`. `older` is
// a tab from before that, `noScripts` is the same visitor with JavaScript off, and `stranger` is
// another browser.
export const checks = {
  async followsOtherTabs(yes, { app, older, olderShowed, olderWaitsFor }) {
    // A "no" is true at first look, so give the tab its messages and two minutes of its timers.
    await older.page.bringToFront()
    await deliverMessages(app.page, older.page)
    await passTwoMinutes(older.page, olderWaitsFor)

    await expect(older.header).toHaveText(yes ? FILLED : UNTOUCHED)
    await expect(older.counter.modifier).toHaveValue(yes ? '7' : '1')
    if (!yes) expect(await olderShowed()).toEqual([UNTOUCHED.join()])
    await app.page.bringToFront()
  },

  async storedOnServer(yes, { sql, title, writes }) {
    expect(writes.length > 0, 'Whether any write was sent').toBe(yes)
    const rows = await sql(
      `SELECT count, quantity FROM "Todo" LEFT JOIN "Counter" USING ("ownerId")
       LEFT JOIN "CartItem" USING ("ownerId") WHERE title = $1`,
      [title],
    )
    expect(rows).toEqual(yes ? [{ count: 7, quantity: 2 }] : [])
  },

  async stateInHtml(yes, { app, noScripts }) {
    const { search } = new URL(app.page.url())
    for (const path of ['/', '/counter', '/todos', '/cart']) {
      await noScripts.open(path + search)
      // A part that was streamed is in the document, hidden until a script puts it in place.
      const header = noScripts.header.filter({ visible: true })
      await expect(header).toHaveText([...(yes ? ['7', '2'] : [/^[0–]$/, /^[0–]$/]), /./])
      const count = noScripts.counter.count.filter({ visible: true, hasText: '7' })
      if (path === '/counter') await expect(count).toHaveCount(yes ? 1 : 0)
    }
    await expect(noScripts.cart.lines.filter({ visible: true })).toHaveCount(yes ? 1 : 0)
  },

  async catalogueInHtml(yes, { noScripts }) {
    await noScripts.open('/cart')
    await expect(noScripts.page.getByRole('heading', { level: 1 })).toHaveText('Cart')
    await expect(noScripts.cart.products.filter({ visible: true })).toHaveCount(yes ? 12 : 0)
  },

  async linkCarriesState(yes, { app, stranger }) {
    await stranger.open(app.page.url())
    await expect(stranger.header).toHaveText(yes ? CARRIED_BY_LINK : UNTOUCHED)
    if (!yes) return
    // Without the link, a stranger sees nothing of this visitor.
    await stranger.open('/cart')
    await expect(stranger.header).toHaveText(UNTOUCHED)
  },

  async survivesReload(yes, { app, lesson }) {
    await app.goTo('Counter')
    await app.reload()
    await expect(app.counter.count).toHaveText(yes ? '7' : '0')
    await expect(app.counter.modifier).toHaveValue(yes ? '7' : '1')
    const kept = keepsTodos(lesson) ? FILLED : CARRIED_BY_LINK
    await expect(app.header).toHaveText(yes ? kept : UNTOUCHED)
  },

  async worksWithoutJavaScript(yes, { noScripts }) {
    const { page, counter, todos } = noScripts
    await noScripts.open('/counter')
    if (yes) {
      await Promise.all([page.waitForEvent('load'), counter.press('Add')])
      await expect(counter.count).toHaveText('14')
      await Promise.all([page.waitForEvent('load'), counter.press('Subtract')])
    } else if (await counter.count.isVisible()) {
      const before = await counter.count.textContent()
      await counter.press('Add')
      await noScripts.open('/counter')
      await expect(counter.count).toHaveText(before)
    }

    await noScripts.open('/todos')
    // Without scripts only a form that the browser submits can do anything.
    const entry = todos.entry.and(page.locator('form:not([method=dialog]) *'))
    if (yes || (await entry.isVisible())) {
      await entry.fill('No scripts')
      await Promise.all([page.waitForEvent('load'), entry.press('Enter')])
    }
    await expect(todos.row('No scripts')).toHaveCount(yes ? 1 : 0)
    if (yes) await Promise.all([page.waitForEvent('load'), todos.delete('No scripts')])
  },

  async followsPerson(yes, { app, stranger }) {
    // A "no" means that there is no way to say who you are.
    expect((await app.page.request.get('/sign-in')).status()).toBe(yes ? 200 : 404)
    if (!yes) return

    await signIn(stranger, await signUp(app))
    await expect(stranger.header).toHaveText(FILLED)
  },

  async followsOtherDevices(yes, { app, lesson, newVisitor }) {
    // The checks above have shown that a change reaches no server, or not even the tab beside it.
    const { storedOnServer, followsOtherTabs } = lesson.capabilities
    if (!yes && !(storedOnServer && followsOtherTabs)) return

    const device = await newVisitor()
    await device.page.context().addCookies(await app.page.context().cookies())
    await device.page.clock.install()
    const unanswered = countUnanswered(device.page)
    await device.open('/cart')
    await app.goTo('Cart')
    await app.cart.add('Mug')
    await app.sent()

    if (!yes) await passTwoMinutes(device.page, unanswered)
    await expect(device.header.nth(1)).toHaveText(yes ? '3' : '2')
    await device.page.close()
  },

  async storesOfflineChanges(yes, { app, lesson, sql, title, browserConsole }) {
    // A check above has shown that no change of such a lesson reaches the server.
    if (!yes && !lesson.capabilities.storedOnServer) return

    await app.goTo('Counter')
    expect(browserConsole.unexpected()).toEqual([])
    browserConsole.allow(FAILED_REQUEST)
    await app.page.context().setOffline(true)
    await app.counter.press('Add')
    await expect(app.queued.or(app.message.filter({ hasText: /./ })).first()).toBeVisible()
    await app.page.context().setOffline(false)

    // Writes are stored in order, so after this one the first has been stored or never will be.
    await app.counter.press('Multiply')
    await app.sent()
    const stored = 'SELECT count FROM "Todo" JOIN "Counter" USING ("ownerId") WHERE title = $1'
    expect(await sql(stored, [title])).toEqual([{ count: yes ? (7 + 7) * 7 : 7 * 7 }])
  },

  async frameWhileSlow(yes, { stranger: { page, cart }, startInstance }) {
    const database = await startRelay()
    const { url } = await startInstance({ databaseUrl: database.url })
    const heading = page.getByRole('heading', { level: 1, name: 'Cart' })

    const asked = database.slowDown()
    const arriving = page.goto(`${url}/cart`, { waitUntil: 'commit' })
    if (yes) {
      await arriving
      await expect(heading).toBeVisible()
      await expect(page.getByRole('link', { name: 'Todos' })).toBeVisible()
    } else {
      // A frame would have been sent before the first query, and so before this later answer.
      await asked
      await page.request.get(`${url}/_next/static/nothing.js`)
      expect(page.url().startsWith(url) && (await heading.isVisible())).toBe(false)
    }

    // The products show that the app was still waiting, and had not given up with an error page.
    database.recover()
    await arriving
    await expect(cart.products).toHaveCount(12)
    await page.close()
    database.close()
  },
}
