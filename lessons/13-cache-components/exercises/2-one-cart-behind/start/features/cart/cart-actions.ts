'use server'

import { revalidateTag } from 'next/cache'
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
  return write(form, productFields, async (ownerId, { productId }) => {
    await queries.addToCart(ownerId, productId)
    revalidateTag(`cart:${ownerId}`, 'max')
  })
}

// No cached result depends on a quantity, so this expires nothing.
export async function setQuantity(_previous: unknown, form: FormData) {
  return write(form, lineFields, (ownerId, { productId, quantity }) =>
    queries.setQuantity(ownerId, productId, quantity),
  )
}

export async function removeFromCart(_previous: unknown, form: FormData) {
  return write(form, productFields, async (ownerId, { productId }) => {
    await queries.removeFromCart(ownerId, productId)
    revalidateTag(`cart:${ownerId}`, 'max')
  })
}

export async function emptyCart(_previous: unknown, form: FormData) {
  return write(form, z.object({}), async (ownerId) => {
    await queries.emptyCart(ownerId)
    revalidateTag(`cart:${ownerId}`, 'max')
  })
}
