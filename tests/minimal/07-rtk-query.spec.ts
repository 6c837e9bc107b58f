import { FAILED_REQUEST, failWrites, holdWrites } from '../../workshop/contract/network'
import { expectExampleToKeepItsGuest } from '../guest-cookie'
import { expectOneCountForAll, nextWrite } from './support/common-steps'
import { expect, test } from './support/fixtures'

test('1. the count waits for the server, and writes do not wait for each other', async ({
  counter,
}) => {
  const { page } = counter
  await counter.open()
  const release = await holdWrites(page)
  await Promise.all([nextWrite(page), counter.add()])
  await Promise.all([nextWrite(page), counter.add()])
  await expect(page.getByRole('main')).toHaveText('0Add')

  release()
  await expect(counter.count).toHaveText('2')
})

for (const [step, delivered, count] of [
  ['2. a failed write is silent', false, 0],
  ['3. a write whose answer is lost has counted', true, 1],
]) {
  test(step, async ({ counter, browserConsole }) => {
    const { page } = counter
    browserConsole.allow(FAILED_REQUEST)
    await counter.open()
    await counter.ready()
    await failWrites(page, { delivered })

    // The tag is invalidated after a failure too.
    const refetch = page.waitForResponse((response) => response.url().endsWith('/api/counter'))
    await counter.add()
    expect(await (await refetch).json()).toEqual({ count })
    await expect(page.getByRole('main')).toHaveText(`${count}Add`)
  })
}

test('4. every visitor has the same count', expectOneCountForAll)

test('5. the route takes any amount', async ({ counter }) => {
  // The request that the edited page sends.
  const postData = { amount: -1000 }
  await counter.page.route('**/api/counter', (route) =>
    route.continue(route.request().method() === 'POST' ? { postData } : {}),
  )
  await counter.open()
  await counter.add()
  await expect(counter.count).toHaveText('-1000')
})

test('6. without JavaScript there is no count', async ({ secondBrowser }) => {
  const visitor = await secondBrowser({ javaScriptEnabled: false })
  await visitor.open()
  await expect(visitor.page.getByText('Loading…')).toBeVisible()
  await expect(visitor.count).toHaveCount(0)
})

test('the list in the text previews, refuses, ticks and deletes', async ({
  counter: { page },
  startInstance,
  browserConsole,
  secondBrowser,
}) => {
  browserConsole.allow(FAILED_REQUEST)
  await page.goto((await startInstance({ dir: 'docs/examples/rtk-query-list' })).url)
  const rows = page.getByRole('listitem')
  const alert = page.getByRole('main').getByRole('alert')
  const title = page.getByLabel('Title')

  const release = await holdWrites(page)
  await title.fill('a')
  await title.press('Enter')
  await expect(rows).toHaveText(['aDelete'])
  release()
  await expect(alert).toHaveText('Write a longer title.')
  await expect(rows).toHaveCount(0)
  await expect(title).toHaveValue('a')

  await failWrites(page, { delivered: true })
  await title.fill('Milk')
  await title.press('Enter')
  await expect(alert).toHaveText('Could not save.')
  await title.press('Enter')
  await expect(title).toHaveValue('')
  const fromAnotherPort = await page.request.post(`${page.url()}api/todos`, {
    headers: { origin: `http://${new URL(page.url()).hostname}:1` },
    data: { id: crypto.randomUUID(), title: 'Planted' },
  })
  expect(fromAnotherPort.status()).toBe(403)
  await expectExampleToKeepItsGuest(page)
  await expect(rows).toHaveText(['MilkDelete'])
  await page.getByLabel('Milk').click()
  await expect(page.getByLabel('Milk')).toBeChecked()

  const stranger = (await secondBrowser()).page
  await stranger.goto(page.url())
  await expect(stranger.getByLabel('Title')).toBeVisible()
  await expect(stranger.getByRole('listitem')).toHaveCount(0)

  await failWrites(page)
  await page.getByRole('button', { name: 'Delete' }).click()
  await expect(alert).toHaveText('Could not save.')
  await page.getByRole('button', { name: 'Delete' }).click()
  await expect(rows).toHaveCount(0)
})
