import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect, fn } from 'storybook/test'
import { CartLineRow } from '@shared/ui/cart/cart-line-row'
import { expectMessage, fill, press } from '../../plays/common'
import { inPage, inside } from '../../support/decorators'
import { longProduct, notebook } from '../../support/samples'

/** One product in the cart. */
const meta = {
  title: 'Views/Cart/CartLineRow',
  component: CartLineRow,
  decorators: [inside('ul', 'card'), inPage],
  args: {
    line: { product: notebook, quantity: 2, subtotalCents: 2 * notebook.priceCents },
    onQuantityChange: fn(),
    onRemove: fn(),
  },
} satisfies Meta<typeof CartLineRow>
export default meta

type Story = StoryObj<typeof meta>

export const Filled: Story = {
  async play(page) {
    await press(page, 'Remove Notebook')
    await expect(page.args.onRemove).toHaveBeenCalledOnce()
  },
}

export const Refused: Story = {
  async play(page) {
    await fill(page, 'Quantity of Notebook', '100')
    await expectMessage(page, 'from 1 to 99')
  },
}

export const VeryLongText: Story = {
  args: { line: { product: longProduct, quantity: 1, subtotalCents: longProduct.priceCents } },
}
