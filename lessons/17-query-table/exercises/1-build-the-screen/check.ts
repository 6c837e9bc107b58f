import { storeTable } from '../../../../workshop/contract/table'
import { expect, expectAtOnce, test } from '../../../../workshop/exercises/checker/check'

// Stages 2 to 4 are tests of the suite, which exercise.json cites in that order.
test('stage 1: the URL holds the search and the page', async ({ app, page, lesson, sql }) => {
  const { table } = app
  await storeTable(app, { lesson, sql })
  await app.open('/table?q=todo')
  await expectAtOnce(
    table.search,
    'Stage 1, URL: the field should show the search that the URL holds',
  ).toHaveValue('todo')

  const query = () => Object.fromEntries(new URL(page.url()).searchParams)
  await table.follow('Next page')
  await expectAtOnce
    .poll(query, 'Stage 1, URL: Next page should put the page into the URL, and keep the search')
    .toEqual({ q: 'todo', page: '2' })

  await table.search.fill('1')
  await expect
    .poll(query, 'Stage 1, URL: a search should go into the URL, and return to page 1')
    .toEqual({ q: '1' })

  await page.goBack()
  await expect
    .poll(query, 'Stage 1, URL: Next page should be a step in history, and typing should not')
    .toEqual({ q: 'todo' })
})
