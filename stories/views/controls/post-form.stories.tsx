import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect, fn, waitFor } from 'storybook/test'
import { Field } from '@shared/ui/controls/field'
import { PostForm } from '@shared/ui/controls/post-form'
import { SubmitButton } from '@shared/ui/controls/submit-button'
import { press } from '../../plays/common'
import { inPage } from '../../support/decorators'
import { todo } from '../../support/samples'

/** A form that posts to `action` only when no script is running, unless `onSubmit` lets it through. */
const meta = {
  title: 'Views/Controls/PostForm',
  component: PostForm,
  decorators: [inPage],
  args: { className: 'card stack', action: fn() },
  render: (args) => (
    <PostForm {...args}>
      <Field label="Title" name="title" defaultValue={todo.title} />
      <SubmitButton>Save</SubmitButton>
    </PostForm>
  ),
} satisfies Meta<typeof PostForm>
export default meta

type Story = StoryObj<typeof meta>

export const HeldBack: Story = {
  async play(page) {
    await press(page, 'Save')
    await expect(page.args.action).not.toHaveBeenCalled()
  },
}

export const LetThrough: Story = {
  args: { onSubmit: fn() },
  async play(page) {
    await press(page, 'Save')
    await waitFor(() => expect(page.args.action).toHaveBeenCalledOnce())
  },
}
