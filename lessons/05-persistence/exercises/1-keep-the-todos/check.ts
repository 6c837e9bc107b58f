import { expect, expectAtOnce, test } from '../../../../workshop/exercises/checker/check'
import { watchRedux } from '../../../../workshop/contract/probes/redux'

test('redux-persist keeps the todos, as version 2', async ({ app, page, lesson }) => {
  const redux = await watchRedux(page)
  await app.open('/todos')
  await app.todos.add('Buy milk')
  await app.reload()
  await expectAtOnce(app.todos.titles, 'A todo should still be there after a reload').toHaveText([
    'Buy milk',
  ])
  expect(
    (await redux.state()).todos._persist,
    'redux-persist should have restored the slice, as version 2',
  ).toEqual({ version: 2, rehydrated: true })

  await test.step('Mark the todos’ slice as not restored yet', () =>
    redux.replaceSlices({
      todos: { ids: [], entities: {}, _persist: { version: 2, rehydrated: false } },
    }))
  await expectAtOnce(
    page.locator('html'),
    'The gate of store/restore-gate.tsx should wait while the todos are not restored',
  ).not.toHaveAttribute('data-ready')

  await test.step('Store a list whose `ids` name a todo that is not in `entities`', () =>
    page.addInitScript((key) => {
      localStorage.setItem(
        key,
        JSON.stringify({ ids: '["gone"]', entities: '{}', _persist: '{"version":2}' }),
      )
    }, `${lesson.folder}:todos`))
  await app.reload()
  await expectAtOnce(
    app.message,
    'A stored list that is not valid should be set aside',
  ).toContainText('set aside')
})

test('another tab hears of a new todo', async ({ app, newTab }) => {
  const other = await newTab()
  await app.open('/todos')
  await other.open('/todos')
  await other.todos.add('From the other tab')
  await expect(app.todos.titles, 'A todo added in one tab should appear in the other').toHaveText([
    'From the other tab',
  ])
})
