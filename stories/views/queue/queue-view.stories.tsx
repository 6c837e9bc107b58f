import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { fn } from 'storybook/test'
import { causeOfResponse } from '@shared/domain/response-cause'
import { LIST_IS_FULL, NO_SUCH_TODO } from '@shared/domain/todos'
import { QueueView } from '@shared/ui/queue/queue-view'

/** Stands below the header: how many changes wait, and each that has failed. */
const meta = {
  title: 'Views/Queue/QueueView',
  component: QueueView,
  args: { queued: 3, refused: [], onRetry: fn(), onDismiss: fn() },
  decorators: [
    (Story) => (
      <>
        <Story />
        <main className="page" />
      </>
    ),
  ],
} satisfies Meta<typeof QueueView>
export default meta

type Story = StoryObj<typeof meta>

export const Offline: Story = { args: { cause: 'offline' } }

export const ServerDown: Story = { args: { queued: 1, cause: 'server' } }

export const ServerFailing: Story = { args: { cause: 'fault' } }

export const Refused: Story = {
  args: {
    refused: [
      { id: '1', text: `Could not save the title “Water both ferns”. ${NO_SUCH_TODO}` },
      { id: '2', text: `Could not save the new todo “Buy ink”. ${LIST_IS_FULL}` },
      {
        id: '3',
        text: `Could not save emptying the cart. ${causeOfResponse(new Response(null, { status: 403 }))}`,
        write: { key: '3', feature: 'cart', change: { type: 'cartEmptied' } },
      },
    ],
  },
}
