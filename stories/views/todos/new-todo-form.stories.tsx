import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { createRef, useRef } from 'react'
import { expect, fn, waitFor } from 'storybook/test'
import { LIST_IS_FULL } from '@shared/domain/todos'
import { NewTodoForm } from '@shared/ui/todos/new-todo-form'
import { expectMessage, fill } from '../../plays/common'
import { addTodo } from '../../plays/todos'
import * as controls from '../../support/controls'
import { inPage, inside } from '../../support/decorators'
import { thousandTodos } from '../../support/samples'

function failOnNextInput() {
  return new Promise((resolve) => addEventListener('input', () => resolve(false), { once: true }))
}

/** The entry field. It empties at once, and gives the text back if the save fails. */
const meta = {
  title: 'Views/Todos/NewTodoForm',
  component: NewTodoForm,
  decorators: [inside('div', 'card todos'), inPage],
  args: { inputRef: createRef<HTMLInputElement>(), filter: 'all', todos: [], onAdd: fn() },
  argTypes: { filter: controls.filter, inputRef: { control: false } },
  render: function Render(args) {
    return <NewTodoForm {...args} inputRef={useRef(null)} />
  },
} satisfies Meta<typeof NewTodoForm>
export default meta

type Story = StoryObj<typeof meta>

export const Empty: Story = {}

export const ListIsFull: Story = {
  args: { todos: thousandTodos },
  async play(page) {
    await addTodo(page, 'One too many')
    await expectMessage(page, LIST_IS_FULL)
  },
}

export const FailedToSave: Story = {
  args: { onAdd: fn(async () => false) },
  async play(page) {
    await addTodo(page, 'Buy ink')
    await expect(page.args.onAdd).toHaveBeenCalledOnce()
    await waitFor(() => expect(page.canvas.getByLabelText('New todo')).toHaveValue('Buy ink'))
  },
}

/** The field has moved on to other text, so the todo waits below it. */
export const FailedWhileTyping: Story = {
  args: { onAdd: fn(failOnNextInput) },
  async play(page) {
    await addTodo(page, 'Buy ink')
    await fill(page, 'New todo', 'Post the le')
    await expect(await page.canvas.findByText('Not saved: Buy ink')).toBeVisible()
  },
}
