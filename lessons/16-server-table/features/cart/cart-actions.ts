'use server'

import { z } from 'zod'
import { parseWholeNumber } from '@shared/domain/numbers'
import * as queries from '@shared/server/cart'
import { productId, quantity } from '@shared/server/schemas/cart'
import { write } from '../../server/write'

// A form sends only text.
const wholeNumber = z.string().transform(parseWholeNumber)
const productFields = z.object({ productId: wholeNumber.pipe(productId) })
const lineFields = productFields.extend({ quantity: wholeNumber.pipe(quantity) })

export async function addToCart(_previous: unknown, form: FormData) {
  return write(form, productFields, (ownerId, { productId }) =>
    queries.addToCart(ownerId, productId),
  )
}

export async function setQuantity(_previous: unknown, form: FormData) {
  return write(form, lineFields, (ownerId, { productId, quantity }) =>
    queries.setQuantity(ownerId, productId, quantity),
  )
}

export async function removeFromCart(_previous: unknown, form: FormData) {
  return write(form, productFields, (ownerId, { productId }) =>
    queries.removeFromCart(ownerId, productId),
  )
}

export async function emptyCart(_previous: unknown, form: FormData) {
  return write(form, z.object({}), (ownerId) => queries.emptyCart(ownerId))
}
