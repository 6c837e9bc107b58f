import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect, fn } from 'storybook/test'
import { TodoList } from '@shared/ui/todos/todo-list'
import { expectText, press } from '../../plays/common'
import * as controls from '../../support/controls'
import { inPage, inside } from '../../support/decorators'
import { todo, todos } from '../../support/samples'

/** The rows, with the controls that act on all of them. */
const meta = {
  title: 'Views/Todos/TodoList',
  component: TodoList,
  decorators: [inside('div', 'card todos'), inPage],
  args: {
    todos,
    filter: 'all',
    onEdit: fn(),
    onDelete: fn(),
    onMarkAll: fn(),
    onClearCompleted: fn(),
    onLoseFocus: fn(),
  },
  argTypes: { filter: controls.filter },
} satisfies Meta<typeof TodoList>
export default meta

type Story = StoryObj<typeof meta>

export const Filled: Story = {
  async play(page) {
    await press(page, 'Clear completed')
    await expect(page.args.onClearCompleted).toHaveBeenCalledOnce()
  },
}

export const OneLeft: Story = {
  args: { todos: [todo] },
  play: (page) => expectText(page, 'todo-count', '1 item left'),
}

export const AllDone: Story = { args: { todos: todos.map((open) => ({ ...open, done: true })) } }

export const NothingMatches: Story = { args: { todos: [todo], filter: 'completed' } }
