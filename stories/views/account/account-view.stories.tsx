import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect, fn, waitFor } from 'storybook/test'
import { AccountView } from '@shared/ui/account/account-view'
import { press } from '../../plays/common'
import { SAVE_FAILED } from '../../support/samples'

/** The private page, with the form that signs out. */
const meta = {
  title: 'Views/Account/AccountView',
  component: AccountView,
  args: { email: 'reader@example.com', todosLeftBehind: 0, pending: false, action: fn() },
} satisfies Meta<typeof AccountView>
export default meta

type Story = StoryObj<typeof meta>

export const SignedIn: Story = {
  async play(page) {
    await press(page, 'Sign out')
    await waitFor(() => expect(page.args.action).toHaveBeenCalledOnce())
  },
}

export const SigningOut: Story = { args: { pending: true } }

export const TodosLeftBehind: Story = { args: { todosLeftBehind: 12 } }

export const Failed: Story = { args: { failure: { message: SAVE_FAILED } } }

export const VeryLongText: Story = {
  args: { email: `${'reader'.repeat(10)}@${'mail.'.repeat(20)}example.com` },
}
