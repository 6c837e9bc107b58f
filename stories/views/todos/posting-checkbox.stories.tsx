import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { fn } from 'storybook/test'
import { PostingCheckbox } from '@shared/ui/todos/posting-checkbox'
import { inPage } from '../../support/decorators'
import { todo } from '../../support/samples'

/** A checkbox that can also post a form when no script is running. */
const meta = {
  title: 'Views/Todos/PostingCheckbox',
  component: PostingCheckbox,
  decorators: [inPage],
  args: { 'aria-label': todo.title, checked: false, onChange: fn() },
} satisfies Meta<typeof PostingCheckbox>
export default meta

type Story = StoryObj<typeof meta>

export const Unchecked: Story = {}

export const Checked: Story = { args: { checked: true } }

export const WithoutScripts: Story = {
  args: { fallback: { label: 'Finish every todo', posts: { type: 'allMarked', done: true } } },
}
