import {
  expect,
  expectAtOnce,
  importFromCopy,
  test,
} from '../../../../workshop/exercises/checker/check'
import { deepFreeze } from '../../../../workshop/exercises/checker/freeze'
import { hookHolding } from '../../../../workshop/contract/probes/react'

test('cartReducer is pure, and answers all four actions', async () => {
  const { cartReducer } = importFromCopy('features/cart/cart-reducer')
  const mug = { productId: 9, quantity: 2 }
  const pens = { productId: 3, quantity: 99 }
  const cart = deepFreeze([mug, pens])
  const cases = [
    [
      'productAdded should add a line with a quantity of 1',
      { type: 'productAdded', productId: 1 },
      [mug, pens, { productId: 1, quantity: 1 }],
    ],
    [
      'productAdded should raise the quantity of a line',
      { type: 'productAdded', productId: 9 },
      [{ ...mug, quantity: 3 }, pens],
    ],
    ['productAdded should stop at 99', { type: 'productAdded', productId: 3 }, [mug, pens]],
    [
      'quantityChanged should set one quantity',
      { type: 'quantityChanged', productId: 9, quantity: 7 },
      [{ ...mug, quantity: 7 }, pens],
    ],
    ['productRemoved should take out one line', { type: 'productRemoved', productId: 9 }, [pens]],
    ['cartEmptied should take out every line', { type: 'cartEmptied' }, []],
  ]

  for (const [rule, action, next] of cases) {
    expect(
      () => cartReducer(cart, action),
      `${action.type} should not change the state it is given`,
    ).not.toThrow()
    expect(cartReducer(cart, action), rule).toEqual(next)
  }
})

test('the provider runs the reducer', async ({ app }) => {
  await app.open('/cart')
  await app.cart.add('Mug')
  await expectAtOnce(app.cart.lines, 'Add to cart should make a line').toHaveCount(1)
  expect(
    await hookHolding(app, '"productId"'),
    'The provider should hold the cart in useReducer',
  ).toBe('useReducer')
})
