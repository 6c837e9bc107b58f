import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect } from 'storybook/test'
import { PopularView } from '@shared/ui/popular/popular-view'
import { SuggestionsView } from '@shared/ui/popular/suggestions-view'
import { products } from '../../support/samples'

/** The products by the number of carts that hold them. Lesson 13 caches it for all visitors. */
const meta = {
  title: 'Views/Popular/PopularView',
  component: PopularView,
  args: {
    products,
    popularity: [
      { productId: 4, carts: 1 },
      { productId: 9, carts: 12 },
    ],
    children: <SuggestionsView products={products.slice(0, 3)} />,
  },
  argTypes: { children: { control: false } },
} satisfies Meta<typeof PopularView>
export default meta

type Story = StoryObj<typeof meta>

export const Default: Story = {
  async play({ canvas }) {
    const [first, second] = canvas.getAllByTestId('popular-product')
    await expect(first).toHaveTextContent('MugIn 12 carts')
    await expect(second).toHaveTextContent(/Ink bottleIn 1 cart$/)
  },
}

export const NoCarts: Story = { args: { popularity: [] } }
