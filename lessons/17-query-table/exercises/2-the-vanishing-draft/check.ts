import { recordRequests } from '../../../../workshop/contract/probes/requests'
import { storeTable } from '../../../../workshop/contract/table'
import { expect, expectAtOnce, test } from '../../../../workshop/exercises/checker/check'

test('a refetch keeps the draft, and updates the rest', async ({ app, page, lesson, sql }) => {
  const owner = await storeTable(app, { lesson, sql })
  const [{ id }] = await sql('SELECT id FROM "Todo" WHERE "ownerId" = $1 LIMIT 1', [owner])
  await app.open(`/table?edit=${id}`)
  await app.details.title.fill('Half a thought')

  const reads = recordRequests(page, `/api/todos/${id}`)
  await test.step('Mark the todo done elsewhere, and return to the window', async () => {
    await sql('UPDATE "Todo" SET done = true WHERE "ownerId" = $1 AND id = $2', [owner, id])
    await page.evaluate(() => window.dispatchEvent(new Event('focus')))
  })
  await expect
    .poll(() => reads().length > reads.pending(), 'Returning should still refetch the todo')
    .toBe(true)

  await expectAtOnce(
    app.table.status,
    'Status was not touched, so it should follow the server',
  ).toHaveValue('done')
  await expectAtOnce(app.details.title, 'The typed title should survive the refetch').toHaveValue(
    'Half a thought',
  )
})
