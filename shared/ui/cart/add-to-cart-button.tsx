import { oneMoreProblem, type CartItem } from '../../domain/cart'
import type { Product } from '../../domain/catalogue'
import { ChangeButton } from '../controls/change-button'
import { Icon } from '../controls/icon'
import { announce, unlessRefused } from '../messages'

type Props = { product: Product; items: CartItem[]; onAdd: (productId: number) => void }

export function AddToCartButton({ product, items, onAdd }: Props) {
  function add() {
    const quantity = items.find((item) => item.productId === product.id)?.quantity ?? 0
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
