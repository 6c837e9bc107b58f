'use server'

import { updateTag } from 'next/cache'
import { redirect } from 'next/navigation'
import type { CartChange, Failure } from '@shared/domain/changes'
import { readChange, typedInto } from '@shared/domain/forms'
import { addToCart, emptyCart, removeFromCart, setQuantity } from '@shared/server/cart'
import { cartChange } from '@shared/server/schemas/changes'
import { parse } from '@shared/server/schemas/parse'
import { write } from '../../server/write'

function store(owner: string, change: CartChange) {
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
}

export async function changeCart(input: unknown) {
  return write(async (owner) => {
    const change = parse(cartChange, input)
    await store(owner, change)
    // The next read waits for a new count. After `revalidateTag`, it would get the old one.
    if (change.type !== 'quantityChanged') updateTag('popularity')
  })
}

export async function postCartForm(_previous: Failure | null, form: FormData) {
  const failure = await changeCart(readChange(form))
  if (failure) return { ...failure, typed: typedInto(form) }
  redirect('/cart')
}
