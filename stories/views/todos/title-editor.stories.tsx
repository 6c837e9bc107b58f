import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect, fn } from 'storybook/test'
import { TitleEditor } from '@shared/ui/todos/title-editor'
import { expectMessage, fill } from '../../plays/common'
import { inPage, inside } from '../../support/decorators'
import { longTodo, todo } from '../../support/samples'

/** Enter or leaving the field saves. Escape discards. */
const meta = {
  title: 'Views/Todos/TitleEditor',
  component: TitleEditor,
  decorators: [inside('div', 'todo-list'), inPage],
  args: { initialText: todo.title, onFinish: fn() },
} satisfies Meta<typeof TitleEditor>
export default meta

type Story = StoryObj<typeof meta>

export const Editing: Story = {}

export const Refused: Story = {
  async play(page) {
    await fill(page, 'Edit', `${longTodo.title}W`)
    await page.userEvent.keyboard('{Enter}')
    await expectMessage(page, '200')
    await expect(page.args.onFinish).not.toHaveBeenCalled()
  },
}

export const VeryLongText: Story = { args: { initialText: longTodo.title } }
