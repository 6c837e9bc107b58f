import { listLessons } from '../../workshop/catalogue/lessons'
import { expect, test } from './support/fixtures'
import { openLive } from './support/live'

const pair = listLessons().filter(({ traits }) => traits.includes('table'))
test.skip(pair.length < 2, 'needs two lessons with the table')

test('two tables open side by side, and only one waits for a page that was seen', async ({
  page,
}) => {
  const panes = await openLive(page, pair)
  const [server, cache] = panes
  for (const pane of panes) await pane.finished('Opened /table')

  await page.getByRole('button', { name: 'Show me' }).click()
  for (const pane of panes) {
    await pane.finished('Pressed “Previous page”')
    await expect(pane.readout('trail')).toHaveText('Page 2 of 10 → 1 of 10')
  }
  await expect(server.readout('request-list')).toContainText('GET /table · 200')
  await expect(cache.readout('requests')).toHaveText('0')
  await page.getByRole('switch', { name: 'Slow network' }).click()

  await test.step('typing, checkboxes, links and the form are repeated', async () => {
    await server.table.search.pressSequentially('lease')
    for (const { table } of panes) await expect(table.rows).toHaveCount(10)
    await cache.table.select('Review the lease')
    await expect(server.table.checkbox('Review the lease')).toBeChecked()

    await server.table.edit('Review the lease')
    await server.details.title.fill('Renew the lease')
    await server.details.save()
    for (const { table } of panes) await expect(table.checkbox('Renew the lease')).toBeVisible()
  })

  await test.step('another question opens the counter', async () => {
    await page
      .getByRole('link', { name: /^Does it need/ })
      .first()
      .click()
    await expect(page).toHaveURL(/a=\d+&b=\d+.*path=%2Fcounter/)
  })
})

test('a lesson with no table is not sent to it', async ({ page }) => {
  const [[a, b], [other]] = [pair, listLessons()]
  await page.goto(`/compare?a=${a.id}&b=${b.id}&path=/table`)
  await page.getByLabel('Second lesson').selectOption(other.id)
  await expect(page).toHaveURL(`/compare?a=${a.id}&b=${other.id}`)
})
