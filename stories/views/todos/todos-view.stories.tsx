import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect, fn } from 'storybook/test'
import { announce } from '@shared/ui/messages'
import { TodosView } from '@shared/ui/todos/todos-view'
import { expectMessage, expectText, fill, press } from '../../plays/common'
import { addTodo, expectTitles, startEditing } from '../../plays/todos'
import * as controls from '../../support/controls'
import { doneTodo, longTodos, SAVE_FAILED, thousandTodos, todo, todos } from '../../support/samples'

function failOnNextInput() {
  return new Promise((resolve) => addEventListener('input', () => resolve(false), { once: true }))
}

/** The todos’ page. It is given every todo, and applies the filter itself. */
const meta = {
  title: 'Views/Todos/TodosView',
  component: TodosView,
  args: {
    todos,
    filter: 'all',
    status: 'ready',
    onAdd: fn(),
    onEdit: fn(),
    onDelete: fn(),
    onMarkAll: fn(),
    onClearCompleted: fn(),
    onRetry: fn(),
  },
  argTypes: { filter: controls.filter, status: controls.status },
} satisfies Meta<typeof TodosView>
export default meta

type Story = StoryObj<typeof meta>

export const Filled: Story = {}

export const Empty: Story = { args: { todos: [] } }

export const Loading: Story = { args: { status: 'loading' } }

export const FailedToLoad: Story = {
  args: { status: 'failed' },
  async play(page) {
    await press(page, 'Try again')
    await expect(page.args.onRetry).toHaveBeenCalledOnce()
  },
}

export const Filtered: Story = {
  args: { filter: 'completed' },
  play: (page) => expectTitles(page, [doneTodo.title]),
}

export const Editing: Story = { play: (page) => startEditing(page, todo.title) }

export const Refused: Story = {
  async play(page) {
    await addTodo(page, '   ')
    await expectMessage(page, 'The title cannot be blank.')
    await expect(page.args.onAdd).not.toHaveBeenCalled()
  },
}

export const FailedToSave: Story = { beforeEach: () => announce(SAVE_FAILED) }

/** The field has moved on to other text, so the todo waits below it. */
export const FailedWhileTyping: Story = {
  args: { onAdd: fn(failOnNextInput) },
  async play(page) {
    await addTodo(page, 'Buy ink')
    await fill(page, 'New todo', 'Post the le')
    await expect(await page.canvas.findByText('Not saved: Buy ink')).toBeVisible()
  },
}

export const VeryLongText: Story = { args: { todos: longTodos } }

/** The most that a list holds. The rows are alike, so axe checks the first twenty. */
export const ThousandTodos: Story = {
  name: '1,000 Todos',
  args: { todos: thousandTodos },
  argTypes: { todos: { control: false } },
  parameters: {
    a11y: { context: { exclude: ['.todo-list li:nth-child(n + 21)'] } },
    docs: { source: { type: 'code' } },
  },
  async play(page) {
    await expect(page.canvas.getAllByTestId('todo-item')).toHaveLength(1000)
    await expectText(page, 'todo-count', '750 items left')
  },
}
