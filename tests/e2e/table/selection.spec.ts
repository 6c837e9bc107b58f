import { expect } from '../../../workshop/contract/fixtures'
import {
  FAILED_REQUEST,
  failWrites,
  holdWrites,
  recordStates,
} from '../../../workshop/contract/network'
import { id, needs } from '../../../workshop/contract/tags'
import { numbered } from '../../../workshop/contract/table'
import { test } from './fixtures'

const DONE_TITLES = '.completed [data-testid=table-title]'

test.describe('selected rows', needs('table'), () => {
  test(
    'change at once, never snap back, and are stored',
    id('table-bulk-actions'),
    async ({ app, page, table }) => {
      await app.open('/table')
      const done = await recordStates(page, DONE_TITLES)
      const release = await holdWrites(page)
      await table.select('Todo 02', 'Todo 04')
      await expect(table.selectedCount).toHaveText('2')
      await table.press('Mark done')
      await expect(app.main.locator(DONE_TITLES)).toHaveText(['Todo 02', 'Todo 04'])
      await expect(table.selectedCount).toHaveText('0')
      await table.select('Todo 03')
      await table.press('Delete selected')
      await expect(table.rows).toHaveCount(19)
      await expect(app.saving).toBeVisible()

      release()
      const left = ['Todo 01', 'Todo 02', ...numbered(4, 21)]
      await expect(table.titles).toHaveText(left)
      await expect(app.header.last()).toHaveText('62')
      expect(await done()).toEqual(['', 'Todo 02,Todo 04'])
      await app.reload()
      await expect(table.titles).toHaveText(left)
      await expect(app.main.locator(DONE_TITLES)).toHaveText(['Todo 02', 'Todo 04'])
    },
  )

  test(
    'are out of reach once they leave the view',
    id('table-selection-in-view'),
    async ({ app, table }) => {
      await app.open('/table')
      await table.select('Todo 02', 'Todo 12')
      await table.follow('Next page')
      await expect(table.pageStatus).toHaveText('Page 2 of 4')
      await expect(table.selectedCount).toHaveText('0')
      await table.press('Delete selected')
      await expect(app.message).toHaveText('Select at least one row first.')

      await table.search.fill('todo 1')
      await expect(table.rows).toHaveCount(10)
      await expect(table.selectedCount).toHaveText('1')
      await table.press('Delete selected')
      await expect(app.header.last()).toHaveText('64')
      await app.open('/table')
      await expect(table.titles).toHaveText([...numbered(1, 11), ...numbered(13, 21)])
    },
  )

  test('deleting the whole last page shows the one before', async ({ app, table }) => {
    await app.open('/table?page=4')
    await table.select('Todo 62')
    await expect(table.checkbox('this page')).toBeChecked({ indeterminate: true })
    await table.select('this page')
    await expect(table.selectedCount).toHaveText('5')
    await table.press('Delete selected')
    await expect(table.pageStatus).toHaveText('Page 3 of 3')
    await expect(table.titles).toHaveText(numbered(41, 60))
    await expect(table.selectedCount).toHaveText('0')
  })

  test(
    'come back, still selected, when the write fails',
    id('table-rolls-back'),
    async ({ app, page, table, browserConsole }) => {
      browserConsole.allow(FAILED_REQUEST)
      await app.open('/table')
      await failWrites(page)
      await table.select('Todo 02', 'Todo 03')
      await table.press('Delete selected')
      await expect(app.message).toContainText('Could not save')
      await expect(table.titles).toHaveText(numbered(1, 20))
      await expect(table.selectedCount).toHaveText('2')
      await expect(app.header.last()).toHaveText('65')
    },
  )

  test('a page can be turned while a write is pending', async ({ app, page, table }) => {
    await app.open('/table')
    const release = await holdWrites(page)
    await table.select('Todo 01')
    await table.press('Delete selected')
    await table.follow('Next page')
    await expect(page).toHaveURL('/table?page=2')
    release()
    await app.saved()
    await expect(table.titles).toHaveText(numbered(22, 41))
    await expect(page).toHaveURL('/table?page=2')
    await expect(app.header.last()).toHaveText('64')
    await app.goTo('Counter')
  })
})
