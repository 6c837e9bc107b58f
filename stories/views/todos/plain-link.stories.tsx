import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect, fn } from 'storybook/test'
import { PlainLink } from '@shared/ui/todos/plain-link'
import { inPage } from '../../support/decorators'

/** What `RowLink` renders in the Pages Router: an anchor that hands a click to the router. */
const meta = {
  title: 'Views/Todos/PlainLink',
  component: PlainLink,
  decorators: [inPage],
  args: { href: '/todos/1', children: 'Water the plants', onFollow: fn() },
} satisfies Meta<typeof PlainLink>
export default meta

export const Followed: StoryObj<typeof meta> = {
  play: async ({ args, canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('link'))
    await expect(args.onFollow).toHaveBeenCalledOnce()
  },
}
