import {
  expect,
  expectAtOnce,
  importFromCopy,
  test,
} from '../../../../workshop/exercises/checker/check'
import { hookHolding } from '../../../../workshop/contract/probes/react'

test('one Enter makes one todo', async ({ app }) => {
  await app.open('/todos')
  await app.todos.add('Buy milk')
  await expectAtOnce(app.todos.titles, 'One Enter should make one todo').toHaveText(['Buy milk'])
  expect(await hookHolding(app, 'Buy milk'), 'The list should still be held in useReducer').toBe(
    'useReducer',
  )
})

test('the fault is gone, not covered', async () => {
  const { todosReducer } = importFromCopy('features/todos/todos-reducer')
  const todo = { id: crypto.randomUUID(), title: 'Buy milk', done: false, dueDate: null }
  const todos = []

  expect(
    todosReducer(todos, { type: 'todoAdded', todo }),
    'todoAdded should give a list with the todo',
  ).toEqual([todo])
  expect(todos, 'The list that the reducer was given should still be empty afterwards').toEqual([])
})
