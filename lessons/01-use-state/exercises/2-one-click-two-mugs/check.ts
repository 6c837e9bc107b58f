import { expect, expectAtOnce, test } from '../../../../workshop/exercises/checker/check'
import { watchForMutation } from '../../../../workshop/contract/probes/react'

test('each click adds one, and leaves the old state alone', async ({ app }) => {
  await app.open('/cart')
  await app.cart.add('Mug')
  await expectAtOnce(app.cart.quantity('Mug'), 'The first click should add one mug').toHaveValue(
    '1',
  )
  const wasMutated = await watchForMutation(app, '"productId"')

  for (const quantity of ['2', '3']) {
    await app.cart.add('Mug')
    await expectAtOnce(app.cart.quantity('Mug'), 'Three clicks should give 1, 2, 3').toHaveValue(
      quantity,
    )
  }
  expect(await wasMutated(), 'A click should not change the cart of an earlier render').toBe(
    'unchanged',
  )
})
