import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect, fn } from 'storybook/test'
import { GoneProducts } from '@shared/ui/cart/gone-products'
import { expectMessage } from '../../plays/common'
import { inPage } from '../../support/decorators'

/** Drops the lines whose product has left the catalogue. All that a person sees of it is the message. */
const meta = {
  title: 'Views/Cart/GoneProducts',
  component: GoneProducts,
  decorators: [inPage],
  args: { ids: [404], onRemove: fn() },
} satisfies Meta<typeof GoneProducts>
export default meta

type Story = StoryObj<typeof meta>

export const OneGone: Story = {
  async play(page) {
    await expectMessage(page, 'no longer available')
    await expect(page.args.onRemove).toHaveBeenCalledWith(404)
  },
}
