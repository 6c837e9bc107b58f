import { oneMoreProblem } from '@shared/domain/cart'
import { Refusal, refuseIf } from '@shared/domain/refusal'
import type * as real from '@shared/server/cart'
import { database, type Rows } from './database'

function lineOf({ items }: Rows, productId: number) {
  const item = items.find((item) => item.productId === productId)
  if (!item) throw new Refusal('missing', 'That product is not in the cart.')
  return item
}

export const getCart: typeof real.getCart = (owner) => database.read(owner, (rows) => rows.items)

export const addToCart: typeof real.addToCart = (owner, productId) =>
  database.write(owner, (rows) => {
    if (!rows.items.some((item) => item.productId === productId)) {
      rows.items.push({ productId, quantity: 0 })
    }
    const item = lineOf(rows, productId)
    refuseIf('limit', oneMoreProblem(item.quantity))
    item.quantity++
    return item
  })

export const setQuantity: typeof real.setQuantity = (owner, productId, quantity) =>
  database.write(owner, (rows) => Object.assign(lineOf(rows, productId), { quantity }))

export const removeFromCart: typeof real.removeFromCart = (owner, productId) =>
  database.write(owner, (rows) => {
    rows.items.splice(rows.items.indexOf(lineOf(rows, productId)), 1)
  })

export const emptyCart: typeof real.emptyCart = (owner) =>
  database.write(owner, (rows) => {
    rows.items = []
  })
