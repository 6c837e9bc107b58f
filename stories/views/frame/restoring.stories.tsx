import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect } from 'storybook/test'
import { Restoring } from '@shared/ui/frame/restoring'
import { TodoDetailsView } from '@shared/ui/todos/todo-details-view'
import { dueTodo } from '../../support/samples'

/** Tells the views below that stored state is still on its way, so that they do not call a todo missing too early. */
const meta = {
  title: 'Views/Frame/Restoring',
  component: Restoring,
  args: { active: true, children: <TodoDetailsView todo={dueTodo} /> },
  argTypes: { children: { control: false } },
} satisfies Meta<typeof Restoring>
export default meta

type Story = StoryObj<typeof meta>

export const Active: Story = {
  play: ({ canvas }) => expect(canvas.getByText('Loading the todo…')).toBeVisible(),
}

export const Restored: Story = { args: { active: false } }
