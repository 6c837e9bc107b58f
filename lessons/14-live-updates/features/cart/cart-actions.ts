'use server'

import { redirect } from 'next/navigation'
import type { Failure } from '@shared/domain/failure'
import { readChange, typedInto } from '@shared/domain/forms'
import { addToCart, emptyCart, removeFromCart, setQuantity } from '@shared/server/cart'
import { cartChange } from '@shared/server/schemas/changes'
import { parse } from '@shared/server/schemas/parse'
import { write } from '../../server/write'

export async function changeCart(viewer: unknown, input: unknown) {
  return write(viewer, (owner) => {
    const change = parse(cartChange, input)
    switch (change.type) {
      case 'productAdded':
        return addToCart(owner, change.productId)
      case 'quantityChanged':
        return setQuantity(owner, change.productId, change.quantity)
      case 'productRemoved':
        return removeFromCart(owner, change.productId)
      case 'cartEmptied':
        return emptyCart(owner)
    }
  })
}

export async function postCartForm(_previous: Failure | null, form: FormData) {
  const failure = await changeCart(form.get('viewer'), readChange(form))
  if (failure) return { ...failure, typed: typedInto(form) }
  redirect('/cart')
}
