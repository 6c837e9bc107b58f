import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { fn } from 'storybook/test'
import { ProductCard } from '@shared/ui/cart/product-card'
import { inPage, inside } from '../../support/decorators'
import { longProduct, notebook } from '../../support/samples'

/** A product on the shelf. */
const meta = {
  title: 'Views/Cart/ProductCard',
  component: ProductCard,
  decorators: [inside('ul', 'products'), inPage],
  args: {
    product: notebook,
    linked: false,
    quantity: 0,
    onAdd: fn(),
  },
} satisfies Meta<typeof ProductCard>
export default meta

type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Linked: Story = { args: { linked: true } }

export const VeryLongText: Story = { args: { product: longProduct } }
