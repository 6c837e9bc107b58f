import { rankProducts } from '@shared/domain/popularity'

test('the most wanted product is first, ties keep their order, and a gone product is left out', () => {
  const products = [1, 2, 3, 4].map((id) => ({ id }))
  const popularity = [
    { productId: 4, carts: 1 },
    { productId: 999, carts: 9 },
    { productId: 3, carts: 2 },
    { productId: 2, carts: 1 },
  ]
  const ranking = rankProducts(products, popularity)
  expect(ranking.map(({ product, carts }) => `${product.id}: ${carts}`)).toEqual([
    '3: 2',
    '2: 1',
    '4: 1',
    '1: 0',
  ])
})
