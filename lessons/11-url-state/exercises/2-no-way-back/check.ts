import { expect, test } from '../../../../workshop/exercises/checker/check'

test('changes to the cart and the counter add no step to history', async ({ app, page }) => {
  async function stepsAddedBy(change) {
    const step = () => page.evaluate(() => navigation.currentEntry.index)
    const before = await step()
    await change()
    await app.saved()
    return (await step()) - before
  }

  await app.open('/cart')
  expect(
    await stepsAddedBy(() => app.cart.add('Mug', 'Fern')),
    'Adding to the cart should add no step to history',
  ).toBe(0)

  await app.goTo('Counter')
  expect(
    await stepsAddedBy(() => app.counter.apply('Add', 3)),
    'Changing the counter should add no step to history',
  ).toBe(0)
  await expect(page, 'The count should still be in the address').toHaveURL(/count=3/)
  await expect(page, 'The cart should still be in the address').toHaveURL(/cart=9x1,11x1/)
})
