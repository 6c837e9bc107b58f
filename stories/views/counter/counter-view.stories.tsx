import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect, fn } from 'storybook/test'
import { announce } from '@shared/ui/messages'
import { CounterView } from '@shared/ui/counter/counter-view'
import { expectMessage, fill, press } from '../../plays/common'
import * as controls from '../../support/controls'
import { SAVE_FAILED } from '../../support/samples'

/** The counter’s page. It refuses what the rules forbid before it calls back. */
const meta = {
  title: 'Views/Counter/CounterView',
  component: CounterView,
  args: {
    count: 0,
    modifier: 1,
    status: 'ready',
    onOperation: fn(),
    onModifierChange: fn(),
    onReset: fn(),
    onRetry: fn(),
  },
  argTypes: { status: controls.status },
} satisfies Meta<typeof CounterView>
export default meta

type Story = StoryObj<typeof meta>

export const Initial: Story = {}

export const Counted: Story = {
  args: { count: 42, modifier: 7 },
  async play(page) {
    await press(page, 'Multiply')
    await expect(page.args.onOperation).toHaveBeenCalledWith('multiply')
  },
}

export const LongestCount: Story = { args: { count: -999999999.999999, modifier: 20 } }

export const Loading: Story = { args: { status: 'loading' } }

export const FailedToLoad: Story = {
  args: { status: 'failed' },
  async play(page) {
    await press(page, 'Try again')
    await expect(page.args.onRetry).toHaveBeenCalledOnce()
  },
}

export const DivisionRefused: Story = {
  args: { count: 8, modifier: 0 },
  async play(page) {
    await press(page, 'Divide')
    await expectMessage(page, 'You cannot divide by zero.')
    await expect(page.args.onOperation).not.toHaveBeenCalled()
  },
}

export const ModifierRefused: Story = {
  async play(page) {
    await fill(page, 'Modifier', '25')
    await expectMessage(page, 'from 0 to 20')
    await expect(page.args.onModifierChange).not.toHaveBeenCalled()
  },
}

export const FailedToSave: Story = { args: { count: 42 }, beforeEach: () => announce(SAVE_FAILED) }
