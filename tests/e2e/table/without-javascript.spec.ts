import { expect } from '../../../workshop/contract/fixtures'
import { id, needs } from '../../../workshop/contract/tags'
import { numbered } from '../../../workshop/contract/table'
import { test } from './fixtures'

test.describe('the table with JavaScript off', needs('table', 'worksWithoutJavaScript'), () => {
  test.use({ javaScriptEnabled: false })

  test(
    'searches, pages and acts on selected rows',
    id('table-without-javascript'),
    async ({ app, page, table }) => {
      await app.open('/table?sort=-title&page=3')
      await table.search.fill('todo')
      await table.search.press('Enter')
      await expect(table.pageStatus).toHaveText('Page 1 of 4')
      await table.follow('Next page')
      await expect(table.titles).toHaveText(numbered(26, 45).reverse())

      await table.press('Delete selected')
      await expect(app.message).toHaveText('Select at least one row first.')
      await table.select('Todo 44', 'Todo 42')
      await table.press('Mark done')
      await expect(app.main.locator('.completed').getByTestId('table-title')).toHaveText([
        'Todo 44',
        'Todo 42',
      ])
      await table.select('Todo 44', 'this page')
      await table.press('Delete selected')
      await expect(table.titles).toHaveText(numbered(6, 25).reverse())
      await expect(page).toHaveURL('/table?q=todo&sort=-title&page=2')
    },
  )

  test('keeps every field after an error, and then saves', async ({ app, page, table }) => {
    await app.open('/table?page=2')
    await table.edit('Todo 22')
    await app.details.title.fill('Todo 01')
    await table.status.selectOption('Done')
    await app.details.save()
    await expect(app.details.title).toHaveAttribute('aria-invalid', 'true')
    await expect(app.details.title).toHaveValue('Todo 01')

    await app.details.title.fill('Free')
    await app.details.save()
    await expect(page).toHaveURL('/table?page=2')
    await expect(table.rows.nth(1)).toHaveText(/FreeDone/)
  })
})
