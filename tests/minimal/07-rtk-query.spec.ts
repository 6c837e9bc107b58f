import { FAILED_REQUEST, failWrites, holdWrites } from '../../workshop/contract/network'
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
