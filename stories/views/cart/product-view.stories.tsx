import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { fn } from 'storybook/test'
import { MAX_QUANTITY } from '@shared/domain/cart'
import { ProductView } from '@shared/ui/cart/product-view'
import { expectMessage, press } from '../../plays/common'
import { longProduct, notebook } from '../../support/samples'

/** A product’s own page, in the lessons that have one. */
const meta = {
  title: 'Views/Cart/ProductView',
  component: ProductView,
  args: { product: notebook, items: [], onAdd: fn() },
} satisfies Meta<typeof ProductView>
export default meta

type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Refused: Story = {
  args: { items: [{ productId: notebook.id, quantity: MAX_QUANTITY }] },
  async play(page) {
    await press(page, 'Add Notebook to cart')
    await expectMessage(page, 'at most 99')
  },
}

export const VeryLongText: Story = { args: { product: longProduct } }

export const NotFound: Story = { args: { product: undefined } }
