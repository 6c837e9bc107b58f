import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect, fn } from 'storybook/test'
import { priceCart } from '@shared/domain/cart'
import { CartSummary } from '@shared/ui/cart/cart-summary'
import { press } from '../../plays/common'
import { inPage } from '../../support/decorators'
import { items, products } from '../../support/samples'

function priced(cart: typeof items) {
  const { lines, totalCents } = priceCart(cart, products)
  return { lines, totalCents }
}

/** The priced lines and their total. */
const meta = {
  title: 'Views/Cart/CartSummary',
  component: CartSummary,
  decorators: [inPage],
  args: { ...priced(items), onQuantityChange: fn(), onRemove: fn(), onEmpty: fn() },
} satisfies Meta<typeof CartSummary>
export default meta

type Story = StoryObj<typeof meta>

export const Filled: Story = {
  async play(page) {
    await press(page, 'Empty cart')
    await expect(page.args.onEmpty).toHaveBeenCalledOnce()
  },
}

export const Empty: Story = { args: priced([]) }
