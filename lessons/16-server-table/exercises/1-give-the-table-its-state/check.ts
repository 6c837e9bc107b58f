import { numbered, storeTable } from '../../../../workshop/contract/table'
import { expect, expectAtOnce, test } from '../../../../workshop/exercises/checker/check'

// The later stages are tests of the suite, which exercise.json cites in their order.
test('the URL says which rows the table shows', async ({ app, page, lesson, sql }) => {
  const { table } = app
  await storeTable(app, { lesson, sql })
  await app.open('/table?q=todo&sort=-title&page=2&filter=nonsense')
  await expectAtOnce(
    table.titles,
    'Stage 1: the server should read the rows that the URL asks for, and ignore an unknown filter',
  ).toHaveText(numbered(26, 45).reverse())

  await table.follow('Active')
  await expect(table.titles, 'Stage 1: a link should bring its rows').toHaveText(
    numbered(46, 65).reverse(),
  )
  await expect
    .poll(
      () => Object.fromEntries(new URL(page.url()).searchParams),
      'Stage 1: a link should keep the URL’s other values, and leave out defaults',
    )
    .toEqual({ q: 'todo', sort: '-title', filter: 'active' })

  await page.goBack()
  await expect(page, 'Stage 1: a link should be a step in history').toHaveURL(/page=2/)
  await expect(
    table.link('All'),
    'Stage 1: after Back, the controls should follow the URL',
  ).toHaveAttribute('aria-current', 'true')
})
