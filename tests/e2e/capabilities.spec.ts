import { CAPABILITIES } from '../../workshop/catalogue/lessons'
import { signIn, signUp } from '../../workshop/contract/accounts'
import { FILLED, fillEverything, UNTOUCHED, walkHistory } from '../../workshop/contract/app'
import { expect, test } from '../../workshop/contract/fixtures'
import { recordStates } from '../../workshop/contract/network'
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
function countUnanswered(page) {
  const waiting = new Set()
  page.on('request', (request) => request.headers()['next-router-prefetch'] || waiting.add(request))
  page.on('response', (response) => waiting.delete(response.request()))
  page.on('requestfailed', (request) => waiting.delete(request))
  return () => waiting.size
}

// Each check expects one thing of a lesson that declares the capability, and another of a lesson
// that does not, so neither a wrong yes nor a wrong no can pass. They run in this order, after `app`
// has filled all three features. `older` is a tab from before that, `noScripts` is the same visitor
// with JavaScript off, and `stranger` is another browser.
const checks = {
  async followsOtherTabs(yes, { app, older, olderShowed, olderWaitsFor }) {
    // A "no" is true at first look, so give the tab its messages and two minutes of its timers.
    await older.page.bringToFront()
    await deliverMessages(app.page, older.page)
    for (let minute = 0; minute < 2; minute++) {
      await older.page.clock.fastForward('01:00')
      await expect.poll(olderWaitsFor).toBe(0)
    }
    await older.page.evaluate(() => new Promise((drawn) => requestAnimationFrame(drawn)))

    await expect(older.header).toHaveText(yes ? FILLED : UNTOUCHED)
    await expect(older.counter.modifier).toHaveValue(yes ? '7' : '1')
    if (!yes) expect(await olderShowed()).toEqual([UNTOUCHED.join()])
    await app.page.bringToFront()
  },

  async storedOnServer(yes, { sql, title }) {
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
    const { linkCarriesState } = lesson.capabilities
    const withoutStorage = linkCarriesState ? CARRIED_BY_LINK : UNTOUCHED
    await expect(app.header).toHaveText(yes ? FILLED : withoutStorage)
    await expect(app.counter.modifier).toHaveValue(yes || linkCarriesState ? '7' : '1')
  },

  async worksWithoutJavaScript(yes, { noScripts }) {
    const { page, todos } = noScripts
    await noScripts.open('/todos')
    // Without scripts only a form that the browser submits can do anything.
    const entry = page.locator('form:not([method=dialog])').locator(todos.entry)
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

test('state survives links, and every capability is as lesson.json declares', async ({
  lesson,
  app: older,
  sql,
  context,
  newTab,
  newVisitor,
  startInstance,
}) => {
  expect(Object.keys(checks).sort()).toEqual(CAPABILITIES.map(({ key }) => key).sort())

  await context.clock.install()

  await older.open('/counter')
  const olderShowed = await recordStates(older.page, '[data-testid^=header-]')
  const olderWaitsFor = countUnanswered(older.page)

  const title = crypto.randomUUID()
  const app = await newTab()
  await fillEverything(app, title)
  await walkHistory(app)
  const stranger = await newVisitor()
  const noScripts = await newVisitor({ javaScriptEnabled: false })
  await noScripts.page.context().addCookies(await context.cookies())

  const visitors = { app, older, noScripts, stranger }
  const scene = { ...visitors, lesson, sql, startInstance, title, olderShowed, olderWaitsFor }
  for (const [key, check] of Object.entries(checks)) {
    const yes = lesson.capabilities[key]
    await test.step(`"${key}": ${yes}`, () => check(yes, scene))
  }
})
