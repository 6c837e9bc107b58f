import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { ProductPicture } from '@shared/ui/cart/product-picture'
import { inPage, inside } from '../../support/decorators'
import { longProduct, products } from '../../support/samples'

/** A line drawing for each product, chosen by its slug. */
const meta = {
  title: 'Views/Cart/ProductPicture',
  component: ProductPicture,
  decorators: [inside('div', 'products'), inPage],
  args: { slug: 'notebook' },
  argTypes: { slug: { control: 'select', options: products.map(({ slug }) => slug) } },
} satisfies Meta<typeof ProductPicture>
export default meta

type Story = StoryObj<typeof meta>

export const Default: Story = {}

/** A product with no drawing of its own gets a parcel. */
export const Unknown: Story = { args: { slug: longProduct.slug } }

export const Every: Story = {
  render: () => (
    <>
      {products.map(({ slug }) => (
        <ProductPicture key={slug} slug={slug} />
      ))}
    </>
  ),
}
