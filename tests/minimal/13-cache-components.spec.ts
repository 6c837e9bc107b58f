import { expect, test } from './support/fixtures'

// The fixture deletes the row, which a running server would not notice. So each test starts its own.

test('1. every browser gets the same entry', async ({ counter, secondBrowser, startInstance }) => {
  const { url } = await startInstance()
  await counter.open(url)
  await counter.add()
  await expect(counter.count).toHaveText('1')

  const other = await secondBrowser()
  await other.open(url)
  await expect(other.count).toHaveText('1')
})

test('2. after revalidateTag the writer still sees the old count', async ({
  counter,
  page,
  afterSteps,
  lesson,
  sql,
}) => {
  await counter.open(await afterSteps(2))
  await expect(counter.count).toHaveText('0')
  const answered = page.waitForResponse((response) => response.request().method() === 'POST')
  await counter.add()
  // The headers come once the action has run. The browser does not always report the end of the body.
  await answered

  const owner = `${lesson.folder}-minimal`
  expect(await sql('SELECT count FROM "Counter" WHERE "ownerId" = $1', [owner])).toEqual([
    { count: 1 },
  ])
  await expect(counter.count).toHaveText('0')
  await page.reload()
  await expect(counter.count).toHaveText('0')
})

test('3. a second server keeps its old count', async ({ counter, secondTab, startInstance }) => {
  const [first, second] = await Promise.all([startInstance(), startInstance()])
  const other = await secondTab()
  await other.open(second.url)
  await expect(other.count).toHaveText('0')

  await counter.page.bringToFront()
  await counter.open(first.url)
  await counter.add()
  await expect(counter.count).toHaveText('1')
  await other.page.reload()
  await expect(other.count).toHaveText('0')
})

test('4. without JavaScript the fallback stays', async ({ secondBrowser }) => {
  const visitor = await secondBrowser({ javaScriptEnabled: false })
  await visitor.open()
  await expect(visitor.page.getByText('Loading…')).toBeVisible()
  expect(await visitor.page.locator('form').innerText()).toContain('needs JavaScript')
  await expect(visitor.count).toBeAttached()
  await expect(visitor.count).toBeHidden()
})
