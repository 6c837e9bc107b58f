import { expect } from '../../../workshop/contract/fixtures'
import { FAILED_REQUEST, failWrites } from '../../../workshop/contract/network'
import { id, needs } from '../../../workshop/contract/tags'
import { test } from './fixtures'

test.describe('the table’s form', needs('table'), () => {
  test(
    'saves every field, and returns to the same search and page',
    id('table-form-saves'),
    async ({ app, page, table }) => {
      await app.open('/table?q=todo&page=2')
      await table.edit('Todo 22')
      await expect(app.details.title).toBeFocused()
      await app.details.title.fill('  Todo <b>twenty-two</b> ')
      await app.details.dueDate.fill('2027-03-01')
      await table.status.selectOption('Done')
      await app.details.save()

      await expect(page).toHaveURL('/table?q=todo&page=2')
      await expect(table.rows.nth(1)).toHaveText(/Todo <b>twenty-two<\/b>Mar 1, 2027Done/)
      await expect(app.details.title).toHaveCount(0)
      await expect(app.header.last()).toHaveText('64')

      await table.edit('Todo <b>twenty-two</b>')
      await expect(table.status).toHaveValue('done')
      await app.details.dueDate.fill('')
      await app.details.save()
      await expect(table.rows.nth(1)).toHaveText(/<\/b>Done/)
      await app.goTo('Todos')
      await expect(app.todos.toggle('Todo <b>twenty-two</b>')).toBeChecked()
    },
  )

  test(
    'puts each error at its field, and keeps every value',
    id('table-form-errors'),
    async ({ app, page, table, browserConsole }) => {
      browserConsole.allow(FAILED_REQUEST)
      const { title, dueDate, save } = app.details
      await app.open('/table')
      await table.edit('Todo 02')
      await title.fill(' ')
      await dueDate.fill('20270-03-01')
      await table.status.selectOption('Done')
      await save()
      await expect(title).toHaveAccessibleDescription('The title cannot be blank.')
      await expect(dueDate).toHaveAttribute('aria-invalid', 'true')

      await title.fill('TODO 60')
      await dueDate.fill('2027-03-01')
      await save()
      await expect(title).toHaveAccessibleDescription('Another of your todos has this title.')
      await expect(title).toHaveAttribute('aria-invalid', 'true')
      await expect(dueDate).toHaveAttribute('aria-invalid', 'false')
      await app.saved()

      await failWrites(page)
      await title.fill('Free')
      await save()
      await expect(app.message).toContainText('Could not save')
      await app.saved()
      await save()
      await expect(table.rows.nth(1)).toHaveText(/FreeMar 1, 2027Done/)
    },
  )

  test(
    'keeps typed text through a refetch, and saves only what was changed',
    id('table-form-refetch'),
    async ({ app, table, update }) => {
      await app.open('/table')
      await table.edit('Todo 02')
      await app.details.title.fill('Half a thought')
      await update('Todo 02', `title = 'Renamed elsewhere', done = true`)
      // Any write makes the page read again.
      await table.select('Todo 05')
      await table.press('Mark done')
      await expect(table.titles.nth(1)).toHaveText('Renamed elsewhere')
      await app.saved()
      await expect(app.details.title).toHaveValue('Half a thought')

      await update('Renamed elsewhere', `"dueDate" = '2027-05-01'`)
      await app.details.save()
      await expect(table.rows.nth(1)).toHaveText(/Half a thoughtMay 1, 2027Done/)
    },
  )

  test('stays when its todo is deleted, and says so on Save', async ({
    app,
    table,
    browserConsole,
  }) => {
    browserConsole.allow(FAILED_REQUEST)
    await app.open('/table')
    await table.edit('Todo 02')
    await app.details.title.fill('Worth keeping')
    await table.select('Todo 02')
    await table.press('Delete selected')
    await app.saved()
    await app.details.save()
    await expect(app.message).toContainText('That todo was not found')
    await expect(app.details.title).toHaveValue('Worth keeping')
  })

  test('starts afresh for another todo, and after Cancel', async ({ app, page, table }) => {
    await app.open('/table')
    await table.edit('Todo 02')
    await app.details.title.fill('Not this')
    await table.edit('Todo 03')
    await app.details.title.fill('Nor this')
    await table.follow('Cancel')
    await expect(app.details.title).toHaveCount(0)
    await expect(page).toHaveURL('/table')
    await table.edit('Todo 03')
  })

  test('a half-typed date does not erase the stored one', async ({ app, table, update }) => {
    await update('Todo 02', `"dueDate" = '2027-03-01'`)
    await app.open('/table')
    await table.edit('Todo 02')
    await app.details.dueDate.press('Backspace')
    await app.details.save()
    await expect(app.details.dueDate).toHaveAccessibleDescription('The due date is not complete.')
    await app.reload()
    await expect(app.details.dueDate).toHaveValue('2027-03-01')
  })
})
