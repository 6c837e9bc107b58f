import {
  fillEverything,
  thenAfterReload,
  UNTOUCHED,
  walkHistory,
} from '../../workshop/contract/app'
import { expectAccessible } from '../../workshop/contract/axe'
import { expect, test } from '../../workshop/contract/fixtures'
import { id, lacks, needs, once, slow, tags, whereDiffers } from '../../workshop/contract/tags'

test('the home page says what to try, and any other address is a styled 404', async ({
  app,
  page,
  lesson,
  browserConsole,
}) => {
  await app.open('/')
  await expect(page.getByRole('main')).toContainText(lesson.try[0])
  await expect(app.header).toHaveText(UNTOUCHED)
  await expect(app.message).toHaveRole('status')

  browserConsole.allow(/404/)
  expect((await app.open('/nowhere')).status()).toBe(404)
  await expect(page.getByRole('heading', { name: 'Page not found' })).toBeVisible()
  await expect(app.header).toHaveText(UNTOUCHED)
})

test(
  'the icon outlasts a page, so the browser never has to look for one',
  whereDiffers('app/layout.tsx', 'pages/_document.tsx'),
  async ({ app, page }) => {
    await app.open('/counter')
    const icon = await page.locator('head link[rel="icon"]').elementHandle()
    await app.goTo('Todos')
    await expect(page).toHaveTitle('Todos · State Workbook')
    expect(await icon.evaluate((link) => link.isConnected)).toBe(true)
  },
)

// Exercises cite this short form. Every lesson takes the same steps in capabilities.spec.ts.
test(
  'state survives links, Back and Forward, and no other visitor sees it',
  tags(id('state-survives-links'), once),
  async ({ app, newVisitor }) => {
    await fillEverything(app)
    await walkHistory(app)

    // Only the server could hand it on, so its HTML is enough.
    const stranger = await newVisitor({ javaScriptEnabled: false })
    await stranger.open('/cart')
    await expect(stranger.header).toHaveText(UNTOUCHED)
  },
)

test('a change leaves the other features alone, and the details form the other todos', async ({
  app,
  page,
  lesson,
}) => {
  const { counter, cart, todos, details } = app
  await fillEverything(app, 'Before')
  await todos.add('Plan', 'After')
  await app.saved()
  await todos.openDetails('Plan')
  await details.title.fill('Pack')
  await details.dueDate.fill('2027-03-01')
  await details.done.check()
  await details.save()
  await expect(app.header).toHaveText(['7', '2', '2'])
  await expect(todos.entry).toBeVisible()

  await app.goTo('Cart')
  await page.getByRole('button', { name: 'Empty cart' }).click()
  await cart.add('Mug')
  await app.goTo('Counter')
  await counter.press('Add')
  await app.saved()
  await expect(app.header).toHaveText(['14', '1', '2'])
  await counter.press('Reset')

  await app.goTo('Todos')
  await thenAfterReload(app, lesson, async () => {
    await expect(app.header).toHaveText(['0', '1', '2'])
    await expect(todos.rows).toHaveText(['Before', 'PackMar 1, 2027', 'After'])
    await expect(todos.rows).toHaveClass(['', 'completed', ''])
  })
})

test(
  'a count that went back to 0 stays there, with the cart, across a server-rendered page',
  tags(id('zero-survives-navigation'), needs('catalogueInHtml'), lacks('storedOnServer')),
  async ({ app, page }) => {
    await app.open('/counter')
    await app.counter.press('Add')
    await app.goTo('Cart')
    await app.cart.add('Mug')
    await app.goTo('Counter')
    await app.counter.press('Subtract')
    await app.goTo('Cart')
    await expect(app.header).toHaveText(['0', '1', '0'])
    await page.goBack()
    await expect(app.counter.count).toHaveText('0')
    await expect(app.header).toHaveText(['0', '1', '0'])
  },
)

test('one visitor’s request leaves nothing in the HTML of the next', async ({
  request,
  lesson,
}) => {
  // Only the cart's page loads the catalogue, so in any other page it came from someone's store.
  const paths = ['/cart', '/counter', '/cart', `/todos/${crypto.randomUUID()}`]
  const fetchAll = () => Promise.all(paths.map(async (path) => (await request.get(path)).text()))
  const pages = [...(await fetchAll()), ...(await fetchAll())]

  // A catalogue that is streamed is in the response too, though it takes a script to show it.
  const isSent = lesson.capabilities.catalogueInHtml || lesson.traits.includes('serverCache')
  expect(pages.map((html) => html.includes('Fountain pen'))).toEqual(
    [...paths, ...paths].map((path) => path === '/cart' && isSent),
  )
})

// Lessons hold no markup, but for the Pages Router's document, and the header grows with accounts.
for (const [colorScheme, width, where] of [
  ['light', 1280, once],
  [
    'dark',
    360,
    tags(slow, whereDiffers('pages/_document.tsx', 'features/account/credentials-form.tsx')),
  ],
]) {
  test(`every page is accessible: ${colorScheme}, ${width} px`, where, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme })
    await page.setViewportSize({ width, height: 800 })
    await app.open('/')
    await expectAccessible(page)

    await app.goTo('Counter')
    await app.counter.apply('Divide', 0)
    await expectAccessible(page)

    await app.goTo('Cart')
    await app.cart.add('Fountain pen')
    await expectAccessible(page)

    await app.goTo('Todos')
    await app.todos.add('w'.repeat(200), 'Short')
    await app.todos.toggle('Short').check()
    await expectAccessible(page)

    await app.todos.openDetails('Short')
    await app.details.title.fill('')
    await app.details.save()
    await expect(app.message).toContainText('blank')
    await expectAccessible(page)
  })
}

test('no validation library and no database client reaches the browser', async ({ request }) => {
  const read = async (path) => (await request.get(path)).text()
  const paths = ['/', '/counter', '/cart', '/todos', `/todos/${crypto.randomUUID()}`]
  const pages = await Promise.all(paths.map(read))
  const files = new Set(pages.join().match(/static\/[\w/.~-]+\.js\b/g))

  const scripts = (await Promise.all([...files].map((file) => read(`/_next/${file}`)))).join()
  for (const text of ['Multiply', 'Empty cart', 'What needs to be done?', 'Due date'])
    expect(scripts.includes(text), `The scripts should include the view with "${text}"`).toBe(true)
  expect(scripts.match(/ZodError|_zod\b|PrismaClient/)?.[0]).toBeUndefined()
})
