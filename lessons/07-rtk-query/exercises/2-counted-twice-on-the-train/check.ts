import { FAILED_REQUEST, failWrites, holdWrites } from '../../../../workshop/contract/network'
import { expect, test } from '../../../../workshop/exercises/checker/check'

test('a press whose response is lost counts once', async ({ app, page, browserConsole }) => {
  browserConsole.allow(FAILED_REQUEST)
  await app.open('/counter')
  await failWrites(page, { delivered: true })
  const release = await holdWrites(page)
  await app.counter.press('Add')
  await expect(app.saving, 'The press should be on its way to the server').toBeVisible()
  release()
  await app.saved()

  const { data } = await (await page.request.get('/api/counter')).json()
  expect(data.count, 'One press whose response was lost should count once').toBe(1)
  await expect(app.message, 'The page should say that the save failed').toContainText(
    'Could not save',
  )
})
