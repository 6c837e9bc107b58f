import { expect, expectAtOnce, test } from '../../../../workshop/exercises/checker/check'
import { hookHolding, watchForMutation } from '../../../../workshop/contract/probes/react'

test('a todo is kept in useState, above the pages', async ({ app }) => {
  await app.open('/todos')
  await app.todos.entry.fill('Buy milk')
  await app.todos.entry.press('Enter')
  await expectAtOnce(app.todos.titles, 'A todo should appear in the list after Enter').toHaveText([
    'Buy milk',
  ])
  expect(await hookHolding(app, 'Buy milk'), 'The provider should hold the list in useState').toBe(
    'useState',
  )

  await app.goTo('Counter')
  await app.goTo('Todos')
  await expectAtOnce(
    app.todos.titles,
    'The list should outlive a visit to another page',
  ).toHaveText(['Buy milk'])
})

test('changes in one instant all count, and each makes a new list', async ({ app }) => {
  await app.open('/todos')
  await test.step('Add “One” and “Two” in the same instant', () =>
    app.todos.entry.evaluate((entry) => {
      for (const title of ['One', 'Two']) {
        entry.value = title
        entry.form.requestSubmit()
      }
    }))
  await expectAtOnce(
    app.todos.titles,
    'Two todos added before the next render should both be kept',
  ).toHaveText(['One', 'Two'])

  const wasMutated = await watchForMutation(app, '"One"')
  // React gives an element a new props object whenever its component renders.
  const hasRendered = await app.todos.row('Two').evaluateHandle((row) => {
    const key = Object.keys(row).find((key) => key.startsWith('__reactProps'))
    const before = row[key]
    return () => row[key] !== before
  })
  await app.todos.toggle('One').click()
  await expectAtOnce(app.todos.rows, 'Ticking a todo should complete it').toHaveClass([
    'completed',
    '',
  ])
  expect(await wasMutated(), 'A tick should leave the old list and its todos unchanged').toBe(
    'unchanged',
  )
  expect(
    await hasRendered.evaluate((ask) => (ask() ? 'a copy' : 'the same object')),
    'A tick should leave the other todo as the same object',
  ).toBe('the same object')
})
