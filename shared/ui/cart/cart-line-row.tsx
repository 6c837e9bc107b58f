import { MAX_QUANTITY, quantityProblem, type CartLine } from '../../domain/cart'
import { intent } from '../../domain/forms'
import { formatMoney } from '../../domain/money'
import { ChangeButton } from '../controls/change-button'
import { Icon } from '../controls/icon'
import { NumberField } from '../controls/number-field'
import { PostForm } from '../controls/post-form'
import type { PostProps } from '../types'

type Props = PostProps & {
  line: CartLine
  onQuantityChange: (quantity: number) => void
  onRemove: () => void
}

export function CartLineRow({ line, action, failure, onQuantityChange, onRemove }: Props) {
  const { id: productId, name } = line.product
  const update = intent({ type: 'quantityChanged', productId })
  const refused = failure?.typed?.intent === update.value ? failure.typed.quantity : undefined

  return (
    <li data-testid="cart-line">
      <PostForm className="cart-line" action={action}>
        <span className="name">{name}</span>
        <NumberField
          name="quantity"
          aria-label={`Quantity of ${name}`}
          min={1}
          max={MAX_QUANTITY}
          value={line.quantity}
          refusedText={refused}
          problemWith={quantityProblem}
          onChange={onQuantityChange}
        />
        {action && (
          <noscript>
            <button {...update} aria-label={`Update ${name}`}>
              Update
            </button>
          </noscript>
        )}
        <span className="subtotal">{formatMoney(line.subtotalCents)}</span>
        <ChangeButton
          className="icon-only"
          aria-label={`Remove ${name}`}
          posts={{ type: 'productRemoved', productId }}
          onPress={onRemove}
        >
          <Icon name="remove" />
        </ChangeButton>
      </PostForm>
    </li>
  )
}
