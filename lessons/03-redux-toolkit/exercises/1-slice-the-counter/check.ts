import { expect, expectAtOnce, test } from '../../../../workshop/exercises/checker/check'
import { watchRedux } from '../../../../workshop/contract/probes/redux'

test('the counter lives in the store, and Reset is one action', async ({ app, page }) => {
  const redux = await watchRedux(page)
  await app.open('/counter')
  await app.counter.apply('Add', 17)
  await expectAtOnce(
    app.counter.count,
    'Add with a modifier of 17 should make the count 17',
  ).toHaveText('17')
  await app.counter.press('Add')
  const { counter, modifier } = await redux.state()
  expect(
    { counter, modifier },
    'The store’s two slices should hold the count and the modifier',
  ).toMatchObject({ counter: { count: 34 }, modifier: { value: 17 } })

  await redux.takeChanges()
  await app.counter.press('Reset')
  await expectAtOnce(app.counter.modifier, 'Reset should restore the modifier').toHaveValue('1')
  expect((await redux.takeChanges()).length, 'Reset should change the store with one action').toBe(
    1,
  )

  await test.step('Set the store’s count to 5 and its modifier to 6', () =>
    redux.replaceSlices({ counter: { count: 5 }, modifier: { value: 6 } }))
  await expectAtOnce(
    app.counter.count,
    'The count should follow a change that is made in the store',
  ).toHaveText('5')
  await expectAtOnce(app.counter.modifier, 'The modifier should follow the store too').toHaveValue(
    '6',
  )
})
