import { numbered, storeTable } from '../../../../workshop/contract/table'
import { expect, test } from '../../../../workshop/exercises/checker/check'

const BACK = 'One press of Back should return to the page that was left, and stay there'

test('a new list starts on page 1, and Back restores the old page', async ({
  app,
  page,
  lesson,
  sql,
}) => {
  const { table } = app
  await storeTable(app, { lesson, sql })
  await app.open('/table?sort=-title&page=2')
  await table.follow('Added')
  await expect(table.titles, 'A new sort should show its first rows').toHaveText(numbered(1, 20))

  await page.goBack()
  await expect(table.titles, BACK).toHaveText(numbered(26, 45).reverse())
  // Page 2 could show for a moment before a reset. The next page says where the table stayed.
  await table.follow('Next page')
  await expect(table.pageStatus, BACK).toHaveText('Page 3 of 4')

  await table.follow('Active')
  await expect(table.titles, 'A new filter should show its first rows').toHaveText(
    numbered(46, 65).reverse(),
  )
})
