import fc from 'fast-check'
import { countUnits, oneMoreProblem, priceCart } from '@shared/domain/cart'
import { formatMoney } from '@shared/domain/money'
import products from '../../../prisma/catalogue.json'
import { forAll } from './seeded'

const item = fc.record({
  productId: fc.integer({ min: 1, max: 15 }),
  quantity: fc.integer({ min: 1, max: 99 }),
})
const cart = fc.uniqueArray(item, { selector: ({ productId }) => productId })

test('every item is priced or reported gone, and the total is that of buying one at a time', () => {
  forAll(cart, (items) => {
    const { lines, goneIds, totalCents } = priceCart(items, products)
    const units = items.flatMap(({ productId, quantity }) =>
      Array(quantity).fill(products[productId - 1]),
    )

    expect(goneIds).toEqual(items.map(({ productId }) => productId).filter((id) => id > 12))
    expect(lines.length + goneIds.length).toBe(items.length)
    expect(countUnits(items)).toBe(units.length)
    expect(totalCents).toBe(units.reduce((sum, product) => sum + (product?.priceCents ?? 0), 0))
  })
})

test('a line takes one more up to 99', () => {
  expect(oneMoreProblem(98)).toBeNull()
  expect(oneMoreProblem(99)).toContain('at most 99')
})

test('money prints every cent', () => {
  expect(formatMoney(18245)).toBe('$182.45')
  forAll(fc.nat(1e9), (cents) => {
    expect(Number(formatMoney(cents).replace(/\D/g, ''))).toBe(cents)
  })
})
