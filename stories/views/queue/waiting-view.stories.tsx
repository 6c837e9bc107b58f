import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { fn } from 'storybook/test'
import { WaitingView } from '@shared/ui/queue/waiting-view'

/** Stands below the page: each change that waits to be sent, with a way to discard it. */
const meta = {
  title: 'Views/Queue/WaitingView',
  component: WaitingView,
  args: {
    writes: [
      { key: '1', text: 'the counter’s add' },
      { key: '2', text: 'the title “Buy ink”' },
    ],
    onDiscard: fn(),
  },
  decorators: [
    (Story) => (
      <>
        <main className="page" />
        <Story />
      </>
    ),
  ],
} satisfies Meta<typeof WaitingView>
export default meta

type Story = StoryObj<typeof meta>

export const BeingSent: Story = {}

export const ServerDown: Story = { args: { cause: 'The server did not answer.' } }
