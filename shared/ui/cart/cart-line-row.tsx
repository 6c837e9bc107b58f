import type { ReactNode } from 'react'
import { MAX_QUANTITY, quantityProblem, type CartLine } from '../../domain/cart'
import { formatMoney } from '../../domain/money'
import { NumberField } from '../controls/number-field'

type FieldProps = { line: CartLine; initialText?: string; onChange: (quantity: number) => void }

export function QuantityField({ line, ...props }: FieldProps) {
  return (
    <NumberField
      {...props}
      name="quantity"
      aria-label={`Quantity of ${line.product.name}`}
      min={1}
      max={MAX_QUANTITY}
      value={line.quantity}
      problemWith={quantityProblem}
    />
  )
}

type Props = { line: CartLine; quantityField: ReactNode; removeButton: ReactNode }

export function CartLineRow({ line, quantityField, removeButton }: Props) {
  return (
    <li className="cart-line" data-testid="cart-line">
      <span className="name">{line.product.name}</span>
      {quantityField}
      <span className="subtotal">{formatMoney(line.subtotalCents)}</span>
      {removeButton}
    </li>
  )
}
