import { oneMoreProblem } from '../../domain/cart'
import type { Product } from '../../domain/catalogue'
import { ChangeButton } from '../controls/change-button'
import { Icon } from '../controls/icon'
import { announce, unlessRefused } from '../messages'

type Props = { product: Product; quantity: number; onAdd: (productId: number) => void }

export function AddToCartButton({ product, quantity, onAdd }: Props) {
  function add() {
    unlessRefused(oneMoreProblem(quantity), () => {
      announce(`Added ${product.name}.`, 'confirmation')
      onAdd(product.id)
    })
  }

  return (
    <ChangeButton
      aria-label={`Add ${product.name} to cart`}
      posts={{ type: 'productAdded', productId: product.id }}
      onPress={add}
    >
      <Icon name="plus" />
      Add
    </ChangeButton>
  )
}
