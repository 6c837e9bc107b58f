'use client'

import { useEffect, useRef } from 'react'
import { intent } from '../../domain/forms'
import { PostForm } from '../controls/post-form'
import { announce } from '../messages'
import type { FormAction } from '../types'

const GONE = 'A product in your cart is no longer available'

type Props = { ids: number[]; action?: FormAction; onRemove: (productId: number) => void }

/** Drops the lines whose product has left the catalogue, and says so. */
export function GoneProducts({ ids, action, onRemove }: Props) {
  // Each is tried once. A removal that fails is rolled back, and would otherwise be tried for ever.
  const tried = useRef(new Set<number>())

  useEffect(() => {
    for (const id of ids.filter((id) => !tried.current.has(id))) {
      tried.current.add(id)
      announce(`${GONE}, so it was removed.`)
      // The parent's effects run after this one, and it may subscribe to the cart in one of them.
      queueMicrotask(() => onRemove(id))
    }
  }, [ids, onRemove])

  if (!action || ids.length === 0) return null

  return (
    <noscript>
      <PostForm className="placeholder" action={action}>
        <p>{GONE}, and is left out of the total.</p>
        <button {...intent({ type: 'productRemoved', productId: ids[0] })}>Drop it</button>
      </PostForm>
    </noscript>
  )
}
