import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect, fn } from 'storybook/test'
import { announce } from '@shared/ui/messages'
import { TodoDetailsView } from '@shared/ui/todos/todo-details-view'
import { fill, press } from '../../plays/common'
import * as controls from '../../support/controls'
import { dueTodo, longTodo, SAVE_FAILED } from '../../support/samples'

/** The page of one todo. */
const meta = {
  title: 'Views/Todos/TodoDetailsView',
  component: TodoDetailsView,
  args: { todo: dueTodo, status: 'ready', onSave: fn(), onRetry: fn() },
  argTypes: { status: controls.status },
} satisfies Meta<typeof TodoDetailsView>
export default meta

type Story = StoryObj<typeof meta>

export const Filled: Story = {
  async play(page) {
    await fill(page, 'Title', 'Post the parcel')
    await press(page, 'Save')
    await expect(page.args.onSave).toHaveBeenCalledWith({ title: 'Post the parcel' })
  },
}

export const Loading: Story = { args: { status: 'loading' } }

export const FailedToLoad: Story = {
  args: { status: 'failed' },
  async play(page) {
    await press(page, 'Try again')
    await expect(page.args.onRetry).toHaveBeenCalledOnce()
  },
}

export const NotFound: Story = { args: { todo: null } }

export const Refused: Story = {
  async play(page) {
    await fill(page, 'Title', ' ')
    await press(page, 'Save')
    await expect(page.canvas.getByLabelText('Title')).toBeInvalid()
    await expect(page.args.onSave).not.toHaveBeenCalled()
  },
}

export const FailedToSave: Story = { beforeEach: () => announce(SAVE_FAILED) }

export const VeryLongText: Story = { args: { todo: longTodo } }
