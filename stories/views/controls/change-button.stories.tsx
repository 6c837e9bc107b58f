import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect, fn } from 'storybook/test'
import { ChangeButton } from '@shared/ui/controls/change-button'
import { press } from '../../plays/common'
import { inPage } from '../../support/decorators'

/** Calls `onPress`. With no script running, it submits its form and names the change in `posts`. */
const meta = {
  title: 'Views/Controls/ChangeButton',
  component: ChangeButton,
  decorators: [inPage],
  args: { children: 'Reset', posts: { type: 'counterReset' }, onPress: fn() },
  argTypes: { className: { control: 'inline-radio', options: ['', 'primary', 'quiet'] } },
} satisfies Meta<typeof ChangeButton>
export default meta

type Story = StoryObj<typeof meta>

export const Plain: Story = {
  async play(page) {
    await press(page, 'Reset')
    await expect(page.args.onPress).toHaveBeenCalledOnce()
  },
}

export const Primary: Story = { args: { className: 'primary' } }

export const Quiet: Story = { args: { className: 'quiet' } }
