import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect, fn } from 'storybook/test'
import { MAX_QUANTITY } from '@shared/domain/cart'
import { announce } from '@shared/ui/messages'
import { CartView } from '@shared/ui/cart/cart-view'
import { expectMessage, expectText, press } from '../../plays/common'
import * as controls from '../../support/controls'
import { items, longProduct, notebook, products, SAVE_FAILED } from '../../support/samples'

/** The cart’s page. It is given ids and quantities, and derives every price from the catalogue. */
const meta = {
  title: 'Views/Cart/CartView',
  component: CartView,
  args: {
    products,
    items,
    status: 'ready',
    linkProducts: false,
    onAdd: fn(),
    onQuantityChange: fn(),
    onRemove: fn(),
    onEmpty: fn(),
    onRetry: fn(),
  },
  argTypes: { status: controls.status },
} satisfies Meta<typeof CartView>
export default meta

type Story = StoryObj<typeof meta>

export const Filled: Story = { play: (page) => expectText(page, 'cart-total', '$87.75') }

export const Empty: Story = { args: { items: [] } }

export const Loading: Story = { args: { status: 'loading' } }

export const FailedToLoad: Story = {
  args: { status: 'failed' },
  async play(page) {
    await press(page, 'Try again')
    await expect(page.args.onRetry).toHaveBeenCalledOnce()
  },
}

export const Added: Story = {
  async play(page) {
    await press(page, 'Add Notebook to cart')
    await expectMessage(page, 'Added Notebook.')
    await expect(page.args.onAdd).toHaveBeenCalledWith(notebook.id)
  },
}

export const Refused: Story = {
  args: { items: [{ productId: notebook.id, quantity: MAX_QUANTITY }] },
  async play(page) {
    await press(page, 'Add Notebook to cart')
    await expectMessage(page, 'at most 99')
    await expect(page.args.onAdd).not.toHaveBeenCalled()
  },
}

export const FailedToSave: Story = { beforeEach: () => announce(SAVE_FAILED) }

export const ProductGone: Story = {
  args: { items: [...items, { productId: 404, quantity: 1 }] },
  async play(page) {
    await expectMessage(page, 'no longer available')
    await expect(page.args.onRemove).toHaveBeenCalledWith(404)
  },
}

export const Fullest: Story = {
  args: { items: products.map(({ id }) => ({ productId: id, quantity: MAX_QUANTITY })) },
}

export const VeryLongText: Story = {
  args: {
    products: [longProduct, ...products.slice(0, 3)],
    items: [{ productId: longProduct.id, quantity: MAX_QUANTITY }],
  },
}

export const WithProductLinks: Story = { args: { linkProducts: true } }
