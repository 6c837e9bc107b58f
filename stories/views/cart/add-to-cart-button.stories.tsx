import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect, fn } from 'storybook/test'
import { MAX_QUANTITY } from '@shared/domain/cart'
import { AddToCartButton } from '@shared/ui/cart/add-to-cart-button'
import { expectMessage, press } from '../../plays/common'
import { inPage } from '../../support/decorators'
import { notebook } from '../../support/samples'

/** Adds one and confirms it, or refuses when the line is full. */
const meta = {
  title: 'Views/Cart/AddToCartButton',
  component: AddToCartButton,
  decorators: [inPage],
  args: { product: notebook, quantity: 0, onAdd: fn() },
} satisfies Meta<typeof AddToCartButton>
export default meta

type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Confirmed: Story = {
  async play(page) {
    await press(page, 'Add Notebook to cart')
    await expectMessage(page, 'Added Notebook.')
    await expect(page.args.onAdd).toHaveBeenCalledWith(notebook.id)
  },
}

export const Refused: Story = {
  args: { quantity: MAX_QUANTITY },
  async play(page) {
    await press(page, 'Add Notebook to cart')
    await expectMessage(page, 'at most 99')
  },
}
