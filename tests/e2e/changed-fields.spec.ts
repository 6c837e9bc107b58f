import { appOn } from '../../workshop/contract/app'
import { expect, test } from '../../workshop/contract/fixtures'
import { lacks, needs, slow, tags, whereDiffers } from '../../workshop/contract/tags'

/** Sets a due date in one tab while a second tab renames and ticks the same todo. */
async function editInTwoTabs(app, other, beforeSaving) {
  await app.open('/todos')
  await app.todos.add('Plan')
  await app.saved()
  await app.todos.openDetails('Plan')
  await app.details.dueDate.fill('2027-03-01')

  await other.open(app.page.url())
  await other.details.title.fill('Pack')
  await other.details.done.check()
  await other.details.save()
  await expect(other.todos.rows).toHaveClass(['completed'])

  await app.page.bringToFront()
  await beforeSaving?.()
  await app.details.save()
  await expect(app.todos.rows).toHaveText(['PackMar 1, 2027'])
  await expect(app.todos.rows).toHaveClass(['completed'])
}

test(
  'the details form saves only the fields that its user changed',
  tags(
    needs('survivesReload'),
    lacks('todosInMemory'),
    whereDiffers('features/todos/todo-details.tsx'),
  ),
  async ({ app, newTab }) => editInTwoTabs(app, await newTab()),
)

test.describe(
  'with JavaScript off',
  tags(
    slow,
    needs('worksWithoutJavaScript'),
    whereDiffers('features/todos/todo-details.tsx', 'features/counter/counter.tsx'),
  ),
  () => {
    test.use({ javaScriptEnabled: false })

    test('the details form saves only the changed fields, also after a refusal', async ({
      app,
      context,
    }) => {
      await editInTwoTabs(app, appOn(await context.newPage(), { scripts: false }), async () => {
        await app.details.title.fill(' ')
        await app.details.save()
        await expect(app.message).toContainText('blank')
        await app.details.title.fill('Plan')
      })
    })

    test('an operation leaves alone a modifier that its user did not change', async ({
      app,
      context,
    }) => {
      const other = appOn(await context.newPage(), { scripts: false })
      await app.open('/counter')
      await other.open('/counter')
      await other.counter.apply('Add', 5)
      await expect(other.counter.count).toHaveText('5')

      await app.counter.press('Add')
      await expect(app.counter.count).toHaveText('10')
      await expect(app.counter.modifier).toHaveValue('5')
    })
  },
)
