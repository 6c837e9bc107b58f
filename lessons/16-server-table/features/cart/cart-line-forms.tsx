import type { SubmitEvent } from 'react'
import type { CartLine } from '@shared/domain/cart'
import { CartLineRow, QuantityField } from '@shared/ui/cart/cart-line-row'
import { RemoveButton } from '@shared/ui/controls/remove-button'

type Props = {
  line: CartLine
  /** What a rejected quantity form held, on this line or another. */
  typed?: Record<string, string>
  updateAction: (form: FormData) => void
  removeAction: (form: FormData) => void
  onUpdate: (productId: number, quantity: number) => void
  onRemove: (productId: number) => void
}

export function CartLineForms({ line, typed, updateAction, removeAction, ...props }: Props) {
  const { id, name } = line.product

  function remove(event: SubmitEvent) {
    event.preventDefault()
    props.onRemove(id)
  }

  return (
    <CartLineRow
      line={line}
      quantityField={
        <form action={updateAction} onSubmit={(event) => event.preventDefault()}>
          <input type="hidden" name="productId" value={id} />
          <QuantityField
            line={line}
            initialText={typed?.productId === String(id) ? typed.quantity : undefined}
            onChange={(quantity) => props.onUpdate(id, quantity)}
          />
          <noscript>
            <button aria-label={`Update ${name}`}>Update</button>
          </noscript>
        </form>
      }
      removeButton={
        <form action={removeAction} onSubmit={remove}>
          <input type="hidden" name="productId" value={id} />
          <RemoveButton label={`Remove ${name}`} />
        </form>
      }
    />
  )
}
