import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect, fn } from 'storybook/test'
import { TodoRow } from '@shared/ui/todos/todo-row'
import { fill } from '../../plays/common'
import { startEditing } from '../../plays/todos'
import { inPage, inside } from '../../support/decorators'
import { doneTodo, dueTodo, longTodo, todo } from '../../support/samples'

/** One todo. Double-click it to edit the title. */
const meta = {
  title: 'Views/Todos/TodoRow',
  component: TodoRow,
  decorators: [inside('ul', 'todo-list'), inside('div', 'card todos'), inPage],
  args: { ...todo, withoutScripts: false, onEdit: fn(), onDelete: fn() },
  argTypes: { dueDate: { control: 'select', options: [null, '2027-03-01', '2027-12-31'] } },
} satisfies Meta<typeof TodoRow>
export default meta

type Story = StoryObj<typeof meta>

export const Open: Story = {
  async play(page) {
    await page.userEvent.click(page.canvas.getByRole('checkbox'))
    await expect(page.args.onEdit).toHaveBeenCalledWith(todo.id, { done: true })
  },
}

export const Done: Story = { args: doneTodo }

export const Due: Story = { args: dueTodo }

export const Editing: Story = { play: (page) => startEditing(page, todo.title) }

/** The editor opens again, with what was typed. */
export const FailedToSave: Story = {
  args: { onEdit: fn(async () => false) },
  async play(page) {
    await startEditing(page, todo.title)
    await fill(page, 'Edit', 'Repot the fern')
    await page.userEvent.keyboard('{Enter}')
    await expect(page.args.onEdit).toHaveBeenCalledOnce()
    await expect(await page.canvas.findByLabelText('Edit')).toHaveValue('Repot the fern')
  },
}

export const VeryLongText: Story = { args: longTodo }

/** A checkbox cannot submit a form, so a button lies over it. */
export const WithoutScripts: Story = { args: { withoutScripts: true } }
