import { CAPABILITIES } from '../../workshop/catalogue/lessons'
import { signIn, signUp } from '../../workshop/contract/accounts'
import { FILLED, fillEverything, UNTOUCHED } from '../../workshop/contract/app'
import { expect, test } from '../../workshop/contract/fixtures'

// Each check expects one thing of a lesson that declares the capability, and another of a lesson
// that does not. So neither a wrong yes nor a wrong no can pass.
const checks = {
  async catalogueInHtml(yes, { newVisitor }) {
    const { page, cart, open } = await newVisitor({ javaScriptEnabled: false })
    await open('/cart')
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Cart')
    await expect(cart.products).toHaveCount(yes ? 12 : 0)
  },

  async survivesReload(yes, { app }) {
    await fillEverything(app)
    await app.reload()
    await expect(app.header).toHaveText(yes ? FILLED : UNTOUCHED)
    await app.goTo('Counter')
    await expect(app.counter.modifier).toHaveValue(yes ? '7' : '1')
  },

  async stateInHtml(yes, { app, newVisitor }) {
    await fillEverything(app)
    const storageState = await app.page.context().storageState()
    const reader = await newVisitor({ javaScriptEnabled: false, storageState })

    for (const path of ['/', '/counter', '/todos', '/cart']) {
      await reader.open(path)
      await expect(reader.header.nth(0)).toHaveText(yes ? '7' : /^[0–]$/)
      await expect(reader.header.nth(1)).toHaveText(yes ? '2' : /^[0–]$/)
    }
    await expect(reader.cart.lines).toHaveCount(yes ? 1 : 0)
  },

  async followsOtherTabs(yes, { app, newTab }) {
    await app.open('/')
    // Three pages and a dozen actions in the other tab give a message every chance to arrive.
    await fillEverything(await newTab())
    await app.page.bringToFront()
    await expect(app.header).toHaveText(yes ? FILLED : UNTOUCHED)
  },

  async storedOnServer(yes, { app, sql }) {
    const title = crypto.randomUUID()
    await fillEverything(app, title)
    const rows = await sql(
      `SELECT count, quantity FROM "Todo" LEFT JOIN "Counter" USING ("ownerId")
       LEFT JOIN "CartItem" USING ("ownerId") WHERE title = $1`,
      [title],
    )
    expect(rows).toEqual(yes ? [{ count: 7, quantity: 2 }] : [])
  },

  async worksWithoutJavaScript(yes, { newVisitor }) {
    const app = await newVisitor({ javaScriptEnabled: false })
    await app.open('/todos')
    await app.todos.entry.fill('No scripts')
    await app.todos.entry.press('Enter')
    await expect(app.todos.titles).toHaveText(yes ? ['No scripts'] : [])
    await app.reload()
    await expect(app.todos.titles).toHaveText(yes ? ['No scripts'] : [])
  },

  async followsPerson(yes, { app, newVisitor }) {
    await fillEverything(app)
    const elsewhere = await newVisitor()
    if (yes) await signIn(elsewhere, await signUp(app))
    else expect((await app.page.request.get('/sign-in')).status()).toBe(404)

    await elsewhere.open('/')
    await expect(elsewhere.header).toHaveText(yes ? FILLED : UNTOUCHED)
  },
}

for (const { key, label } of CAPABILITIES) {
  test(`as lesson.json declares: ${label}`, ({ lesson, app, sql, newTab, newVisitor }) =>
    checks[key](lesson.capabilities[key], { app, sql, newTab, newVisitor }))
}
