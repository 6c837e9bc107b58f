'use client'

import { useRef } from 'react'
import type { CartLine } from '../../domain/cart'
import { formatMoney } from '../../domain/money'
import { ChangeButton } from '../controls/change-button'
import { PostForm } from '../controls/post-form'
import { unlessRefused } from '../messages'
import type { PostProps } from '../types'
import { CartLineRow } from './cart-line-row'

export type CartSummaryCallbacks = {
  onQuantityChange: (productId: number, quantity: number) => void
  onRemove: (productId: number) => void
  onEmpty: () => void
}

type Props = PostProps & CartSummaryCallbacks & { lines: CartLine[]; totalCents: number }

export function CartSummary({ lines, totalCents, action, failure, ...callbacks }: Props) {
  const heading = useRef<HTMLHeadingElement>(null)

  // The pressed button is about to be removed, so the focus moves to the heading.
  function takeOut(change: () => void) {
    heading.current?.focus({ preventScroll: true })
    unlessRefused(null, change)
  }

  return (
    <section className="card cart" aria-labelledby="cart-heading">
      <h2 id="cart-heading" ref={heading} tabIndex={-1}>
        Your order
      </h2>
      {lines.length === 0 ? (
        <p className="muted">Your cart is empty. Pick something from the shelf.</p>
      ) : (
        <ul>
          {lines.map((line) => (
            <CartLineRow
              key={line.product.id}
              line={line}
              action={action}
              failure={failure}
              onQuantityChange={(quantity) => callbacks.onQuantityChange(line.product.id, quantity)}
              onRemove={() => takeOut(() => callbacks.onRemove(line.product.id))}
            />
          ))}
        </ul>
      )}
      <p className="total">
        Total <strong data-testid="cart-total">{formatMoney(totalCents)}</strong>
      </p>
      {lines.length > 0 && (
        <PostForm action={action}>
          <ChangeButton posts={{ type: 'cartEmptied' }} onPress={() => takeOut(callbacks.onEmpty)}>
            Empty cart
          </ChangeButton>
        </PostForm>
      )}
    </section>
  )
}
