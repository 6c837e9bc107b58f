import { expect, test } from '../../workshop/contract/fixtures'
import {
  FAILED_REQUEST,
  failWrites,
  holdWrites,
  recordStates,
} from '../../workshop/contract/network'
import { storeEverything } from '../../workshop/contract/seed'
import { id, needs, tags, whereDiffers } from '../../workshop/contract/tags'

// The first test of each group runs wherever any of the saving code differs.
const anySavingCode = whereDiffers('features', 'hooks', 'store', 'workarounds')
const queueAndRollback = whereDiffers(
  'app/counter/page.tsx',
  'features/counter/counter.tsx',
  'features/todos/todos.tsx',
  'store',
  'workarounds/overtaking-actions.ts',
  'workarounds/rejected-action.ts',
)

test.describe('on a slow network', needs('storedOnServer'), () => {
  test(
    'quick changes show at once, never snap back, and are stored once each',
    anySavingCode,
    async ({ app, page }) => {
      await app.open('/todos')
      const titles = await recordStates(page, '[data-testid=todo-title]')
      const completed = await recordStates(page, '.completed')
      const left = await recordStates(page, '[data-testid=todo-count]')
      const release = await holdWrites(page)

      await app.todos.add('A', 'B', 'C')
      await app.todos.toggle('B').check()
      await expect(app.saving).toBeVisible()
      release()
      await app.saved()

      expect(await titles()).toEqual(['', 'A', 'A,B', 'A,B,C'])
      expect(await completed()).toEqual(['', 'B'])
      expect((await left()).map((text) => text.split(' ')[0])).toEqual(['', '1', '2', '3', '2'])
      await expect(app.header.last()).toHaveText('2')
      await app.reload()
      await expect(app.todos.rows).toHaveClass(['', 'completed', ''])
    },
  )

  test(
    'five quick clicks and then a link store exactly five',
    queueAndRollback,
    async ({ app, page, lesson }) => {
      await app.open('/counter')
      const counts = await recordStates(page, '[data-testid=header-count]')
      const release = await holdWrites(page)
      for (let click = 0; click < 5; click++) await app.counter.press('Add')
      await expect(app.counter.count).toHaveText('5')
      await page.getByRole('link', { name: 'Cart' }).click()
      await expect(app.saving).toBeVisible()
      release()

      await expect(app.cart.products).toHaveCount(12)
      await app.saved()
      await expect(app.header.first()).toHaveText('5')
      // A header that the server renders waits for the responses, so it may skip numbers.
      const seen = await counts()
      const waits = lesson.traits.includes('serverActions')
      const steps = ['0', '1', '2', '3', '4', '5']
      expect(seen).toEqual(steps.filter((step) => !waits || seen.includes(step)))
      await app.reload()
      await expect(app.header.first()).toHaveText('5')
    },
  )

  test(
    'a link does not let a later write overtake an earlier one',
    queueAndRollback,
    async ({ app, page }) => {
      await app.open('/counter')
      await app.counter.modifier.fill('3')
      await app.saved()
      let release
      const released = new Promise((resolve) => (release = resolve))
      let writes = 0
      await page.route('**/*', async (route) => {
        if (route.request().method() !== 'GET' && ++writes === 1) await released
        await route.continue()
      })

      await app.counter.press('Add')
      await app.counter.press('Multiply')
      const navigated = page.waitForResponse((response) => response.url().includes('/todos?_rsc'))
      await page.getByRole('link', { name: 'Todos' }).click()
      await navigated
      await expect(app.saving).toBeVisible()
      release()
      await app.reload()
      await expect(app.header.first()).toHaveText('9')
    },
  )

  test(
    'a filter chosen while a tick is on its way shows at once, and keeps the tick',
    queueAndRollback,
    async ({ app, page }) => {
      await app.open('/todos')
      await app.todos.add('A', 'B')
      await app.saved()
      const titles = await recordStates(page, '[data-testid=todo-title]')
      const release = await holdWrites(page)
      await app.todos.toggle('A').check()
      await app.todos.filter('Active').click()
      await expect(app.todos.titles).toHaveText(['B'])
      release()
      await app.saved()

      await expect(page).toHaveURL('/todos?filter=active')
      await expect(app.todos.left).toHaveText('1 item left')
      expect(await titles()).toEqual(['A,B', 'B'])

      // The router must have come through all that able to move.
      await page.goBack()
      await expect(app.todos.rows).toHaveClass(['completed', ''])
      await app.todos.filter('Active').click()
      await app.goTo('Todos')
      await expect(page).toHaveURL('/todos')
    },
  )

  test('leaving the page while it saves asks first', queueAndRollback, async ({ app, page }) => {
    await app.open('/todos')
    await app.todos.add('Plan')
    await app.todos.openDetails('Plan')
    await app.saved()
    const release = await holdWrites(page)
    await app.details.done.check()
    await app.details.save()
    await expect(app.saving).toBeVisible()

    const asked = page.waitForEvent('dialog')
    await page.close({ runBeforeUnload: true })
    expect((await asked).type()).toBe('beforeunload')
    await (await asked).dismiss()
    release()
    await expect(app.todos.rows).toHaveClass(['completed'])
  })
})

test.describe('when a save fails', needs('rollsBack'), () => {
  test.beforeEach(({ browserConsole }) => browserConsole.allow(FAILED_REQUEST))

  test('it rolls back, says so, and keeps what was typed', anySavingCode, async ({ app, page }) => {
    const { todos } = app
    await app.open('/todos')
    await failWrites(page)
    await todos.entry.fill('Precious words')
    await todos.entry.press('Enter')
    await expect(app.message).toContainText('Could not save')
    await expect(todos.entry).toHaveValue('Precious words')
    await expect(todos.rows).toHaveCount(0)
    await todos.entry.press('Enter')
    await app.saved()

    await failWrites(page)
    await todos.row('Precious words').dblclick()
    await todos.editor.fill('Better words')
    await todos.editor.press('Enter')
    await expect(app.message).toContainText('Could not save')
    await expect(todos.editor).toHaveValue('Better words')
    await todos.editor.press('Escape')

    await todos.openDetails('Precious words')
    await failWrites(page)
    await app.details.title.fill('Best words')
    await app.details.done.check()
    await app.details.save()
    await expect(app.message).toContainText('Could not save')
    await app.saved()
    await expect(app.details.title).toHaveValue('Best words')
    await expect(app.details.done).toBeChecked()
    await expect(app.header.last()).toHaveText('1')
  })

  test(
    'the first of two writes fails, and the second stands',
    tags(id('first-write-fails'), queueAndRollback),
    async ({ app, page }) => {
      await app.open('/counter')
      await failWrites(page)
      const release = await holdWrites(page)
      await app.counter.press('Subtract')
      await app.counter.apply('Add', 5)
      await expect(app.counter.count).toHaveText('4')
      release()
      await app.saved()
      await expect(app.counter.count).toHaveText('5')
      await app.reload()
      await expect(app.counter.count).toHaveText('5')
    },
  )

  test(
    'three adds with the network gone all roll back, and all three texts are kept',
    queueAndRollback,
    async ({ app, page }) => {
      await app.open('/todos')
      await page.route('**/*', (route) => route.abort())
      const release = await holdWrites(page)
      await app.todos.add('A', 'B', 'C')
      release()
      await app.saved()
      await expect(app.todos.rows).toHaveCount(0)
      await expect(app.todos.entry).toHaveValue('A')
      await expect(page.getByText('Not saved')).toHaveText(['Not saved: B', 'Not saved: C'])

      await page.unrouteAll()
      await page.getByRole('button', { name: 'Send again: C' }).click()
      await app.reload()
      await expect(app.todos.titles).toHaveText(['C'])
    },
  )

  test(
    'a write whose answer is lost is applied once, even if it is sent again',
    queueAndRollback,
    async ({ app, page }) => {
      await app.open('/counter')
      await failWrites(page, { delivered: true })
      await app.counter.press('Add')
      await expect(app.message).toContainText('Could not save')

      await app.open('/todos')
      await failWrites(page, { delivered: true })
      await app.todos.entry.fill('Once')
      await app.todos.entry.press('Enter')
      await expect(app.message).toContainText('Could not save')
      await expect(app.todos.entry).toHaveValue('Once')
      await app.todos.entry.press('Enter')
      await app.reload()
      await expect(app.header).toHaveText(['1', '0', '1'])
    },
  )

  test(
    'the server’s own refusal is shown in its words, and the page catches up',
    whereDiffers('store', 'server/write.ts'),
    async ({ app, page, lesson, sql }) => {
      const owner = await storeEverything(app, { lesson, sql })
      await app.open('/todos')
      // The click comes first, because a page that follows the server could lose the row before it.
      const release = await holdWrites(page)
      await app.todos.toggle('Water the fern').click()
      await sql('DELETE FROM "Todo" WHERE "ownerId" = $1', [owner])
      release()

      await expect(app.message).toContainText('That todo was not found')
      await expect(app.todos.rows).toHaveCount(0)
    },
  )
})
