import { oneMoreProblem } from '../../domain/cart'
import type { Product } from '../../domain/catalogue'
import { Icon } from '../controls/icon'
import { announce } from '../messages'

/** Says that one more was added, or why a line of `quantity` is full. Returns whether to add it. */
export function announceAdding(product: Product, quantity: number) {
  const problem = oneMoreProblem(quantity)
  if (problem) announce(problem)
  else announce(`Added ${product.name}.`, 'confirmation')
  return !problem
}

export function AddToCartButton({ product, onClick }: { product: Product; onClick?: () => void }) {
  return (
    <button aria-label={`Add ${product.name} to cart`} onClick={onClick}>
      <Icon name="plus" />
      Add
    </button>
  )
}
