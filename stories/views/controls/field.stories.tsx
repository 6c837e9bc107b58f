import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect, fn } from 'storybook/test'
import { Field } from '@shared/ui/controls/field'
import { inPage } from '../../support/decorators'
import { longProduct, longTodo, todo } from '../../support/samples'

/** A labelled input that is marked, and explained, when it has a problem. */
const meta = {
  title: 'Views/Controls/Field',
  component: Field,
  decorators: [inPage],
  args: { label: 'Title', onChange: fn() },
} satisfies Meta<typeof Field>
export default meta

type Story = StoryObj<typeof meta>

export const Empty: Story = {}

export const Filled: Story = { args: { defaultValue: todo.title } }

export const WithHint: Story = {
  args: { label: 'Password', type: 'password', hint: 'At least 8 characters.' },
}

export const Refused: Story = {
  args: { problem: 'The title cannot be blank.' },
  play: ({ canvas }) =>
    expect(canvas.getByLabelText('Title')).toHaveAccessibleDescription(
      'The title cannot be blank.',
    ),
}

export const VeryLongText: Story = {
  args: { label: longProduct.name, defaultValue: longTodo.title, hint: longProduct.description },
}
