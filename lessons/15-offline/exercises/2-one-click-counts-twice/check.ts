import { FAILED_REQUEST, failWrites } from '../../../../workshop/contract/network'
import { expect, test } from '../../../../workshop/exercises/checker/check'

test('each click counts once', async ({ app, page, browserConsole }) => {
  browserConsole.allow(FAILED_REQUEST)
  async function countAfterAdd() {
    await app.counter.press('Add')
    await app.sent()
    return (await (await page.request.get('/api/counter')).json()).data.count
  }

  await app.open('/counter')
  await failWrites(page, { delivered: true })
  expect(await countAfterAdd(), 'A write whose answer is lost should count once').toBe(1)

  await failWrites(page)
  expect(
    await countAfterAdd(),
    'A second click should count too, even if its first request fails',
  ).toBe(2)
})
