import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect, fn } from 'storybook/test'
import { TodoForm } from '@shared/ui/todos/todo-form'
import { fill, press } from '../../plays/common'
import { inPage } from '../../support/decorators'
import { doneTodo, dueTodo } from '../../support/samples'

const BLANK = 'The title cannot be blank.'

/** A todo’s title, due date and state. */
const meta = {
  title: 'Views/Todos/TodoForm',
  component: TodoForm,
  decorators: [inPage],
  args: { todo: dueTodo, onSave: fn() },
} satisfies Meta<typeof TodoForm>
export default meta

type Story = StoryObj<typeof meta>

export const Filled: Story = {
  async play(page) {
    await fill(page, 'Title', 'Post the parcel')
    await press(page, 'Save')
    await expect(page.args.onSave).toHaveBeenCalledWith({ title: 'Post the parcel' })
  },
}

export const Done: Story = { args: { todo: doneTodo } }

export const RefusedByTheServer: Story = {
  args: {
    failure: {
      message: BLANK,
      fields: { title: BLANK },
      typed: { title: '', dueDate: '2027-03-01' },
    },
  },
}
