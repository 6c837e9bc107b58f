import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect, fn } from 'storybook/test'
import { LoadState } from '@shared/ui/controls/load-state'
import { press } from '../../plays/common'
import * as controls from '../../support/controls'
import { inPage } from '../../support/decorators'

/** Stands in for something while it loads, or after it failed to. */
const meta = {
  title: 'Views/Controls/LoadState',
  component: LoadState,
  decorators: [inPage],
  args: { subject: 'the catalogue', status: 'loading', onRetry: fn() },
  argTypes: { status: { ...controls.status, options: ['loading', 'failed'] } },
} satisfies Meta<typeof LoadState>
export default meta

type Story = StoryObj<typeof meta>

export const Loading: Story = {}

export const Failed: Story = {
  args: { status: 'failed' },
  async play(page) {
    await press(page, 'Try again')
    await expect(page.args.onRetry).toHaveBeenCalledOnce()
  },
}
