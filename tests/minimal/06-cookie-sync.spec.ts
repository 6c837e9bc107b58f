import { expectOlderTabToWin } from './support/common-steps'
import { expect, test } from './support/fixtures'

const expectStored = (context, count) =>
  expect
    .poll(async () => (await context.cookies()).map(({ value }) => decodeURIComponent(value)))
    .toEqual([JSON.stringify({ count })])

test('the count is in the server’s HTML', async ({ counter, context }) => {
  await counter.open()
  await counter.add(2)
  await expectStored(context, 2)
  expect(await (await context.request.get('/')).text()).toContain('data-testid="count">2<')
})

test('the cookie outlasts the browser, and a link from another site keeps the count', async ({
  counter,
  context,
  baseURL,
}) => {
  const { page } = counter
  await counter.open()
  await counter.add(2)
  await expectStored(context, 2)

  await page.goto(`data:text/html,<a href="${baseURL}">Back to the app</a>`)
  await page.getByRole('link').click()
  await counter.ready()
  await expect(counter.count).toHaveText('2')
  const [{ expires }] = await context.cookies()
  expect(Math.round((expires - Date.now() / 1000) / 86_400)).toBe(365)
})

test('a request without the cookie does not overwrite it', async ({ request }) => {
  expect((await request.get('/')).headers()['set-cookie']).toBeUndefined()
})

test('1. a dropped cookie is silent, and a reload loses the change', async ({
  counter,
  context,
}) => {
  const { page } = counter
  await counter.open()
  await counter.add()
  await expectStored(context, 1)

  await page.evaluate(() => {
    const { cookie } = document
    Object.defineProperty(document, 'cookie', { get: () => cookie, set() {} })
  })
  await counter.add()
  await expect(page.getByRole('main')).toHaveText('2Add')

  await page.reload()
  await expect(counter.count).toHaveText('1')
})

test('2. an older tab overwrites a newer one', ({ counter, secondTab, context }) =>
  expectOlderTabToWin({ counter, secondTab }, (count) => expectStored(context, count)))

test('3. a damaged cookie is an error page, every time', async ({
  counter,
  context,
  afterSteps,
}) => {
  const url = await afterSteps(3)
  await counter.open(url)
  await counter.ready()
  await counter.page.getByRole('button', { name: 'Damage' }).click()

  // These requests carry the tab's cookies.
  expect((await context.request.get(url)).status()).toBe(500)
  expect((await context.request.get(url)).status()).toBe(500)
})

test('4. another browser starts from 0', async ({ counter, context, secondBrowser }) => {
  await counter.open()
  await counter.add()
  await expectStored(context, 1)

  const other = await secondBrowser()
  await other.open()
  await expect(other.count).toHaveText('0')
})
