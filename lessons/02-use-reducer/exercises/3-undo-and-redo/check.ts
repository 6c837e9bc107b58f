import {
  expect,
  expectAtOnce,
  importFromCopy,
  test,
} from '../../../../workshop/exercises/checker/check'
import { deepFreeze } from '../../../../workshop/exercises/checker/freeze'
import { hookHolding } from '../../../../workshop/contract/probes/react'

test('undoable gives any reducer a history', async () => {
  const { undoable } = importFromCopy('features/todos/undoable')
  const reducer = undoable((count, { type }) => (type === 'raised' ? count + 1 : count))
  const after = (history, type) => reducer(deepFreeze(history), { type })
  const middle = { past: [0, 1], present: 2, future: [3, 4] }
  const alone = { past: [], present: 0, future: [] }

  expect(
    after(middle, 'raised'),
    'An action should make a new present, record the old one and forget the future',
  ).toEqual({ past: [0, 1, 2], present: 3, future: [] })
  expect(after(middle, 'undone'), 'undone should step back').toEqual({
    past: [0],
    present: 1,
    future: [2, 3, 4],
  })
  expect(after(middle, 'redone'), 'redone should step forward').toEqual({
    past: [0, 1, 2],
    present: 3,
    future: [4],
  })
  expect(
    after(after(middle, 'undone'), 'undone').present,
    'undone should reach a state such as 0',
  ).toBe(0)
  expect(after(middle, 'ignored'), 'An action that changes nothing should not be recorded').toEqual(
    middle,
  )
  for (const type of ['undone', 'redone']) {
    expect(after(alone, type), `${type} should change nothing with nowhere to go`).toEqual(alone)
  }

  const { past } = Array(60).fill('raised').reduce(after, alone)
  expect([past.length, past.at(-1)], 'The past should hold the latest 50 of 60 steps').toEqual([
    50, 59,
  ])
})

test('the buttons undo and redo changes to the todos', async ({ app, page }) => {
  const undo = page.getByRole('button', { name: 'Undo' })
  const redo = page.getByRole('button', { name: 'Redo' })
  await app.open('/todos')
  await expectAtOnce(undo, 'Undo should be disabled before any change').toBeDisabled()
  await app.todos.add('One', 'Two')
  await app.todos.delete('One')

  await expectAtOnce(undo, 'Undo should be enabled after a change').toBeEnabled()
  await undo.click()
  await expectAtOnce(app.todos.titles, 'Undo should bring back the deleted todo').toHaveText([
    'One',
    'Two',
  ])
  expect(
    await hookHolding(app, '"past"'),
    'The provider should hold the history in useReducer',
  ).toBe('useReducer')
  await redo.click()
  await expectAtOnce(app.todos.titles, 'Redo should delete it again').toHaveText(['Two'])
  await expectAtOnce(redo, 'Redo should be disabled after the last step').toBeDisabled()
})
