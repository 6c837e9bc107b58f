'use client'

import { useRef, type ReactNode } from 'react'
import { formatMoney } from '../../domain/money'
import { useFocusFallback } from '../hooks/use-focus-fallback'

type Props = { totalCents: number; emptyButton: ReactNode; children: ReactNode[] }

/** `children` has one row for each line. */
export function CartSummary({ totalCents, emptyButton, children: rows }: Props) {
  const heading = useRef<HTMLHeadingElement>(null)
  const focusProps = useFocusFallback(heading)

  return (
    <section className="card cart" aria-labelledby="cart-heading" {...focusProps}>
      <h2 id="cart-heading" ref={heading} tabIndex={-1}>
        Your order
      </h2>
      {rows.length === 0 ? (
        <p className="muted">Your cart is empty. Pick something from the shelf.</p>
      ) : (
        <ul>{rows}</ul>
      )}
      <p className="total">
        Total <strong data-testid="cart-total">{formatMoney(totalCents)}</strong>
      </p>
      {rows.length > 0 && <div>{emptyButton}</div>}
    </section>
  )
}
