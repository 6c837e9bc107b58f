import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { fn } from 'storybook/test'
import { CredentialsView } from '@shared/ui/account/credentials-view'
import { SAVE_FAILED } from '../../support/samples'

const typed = { email: 'reader@example.com' }
const TOO_SHORT = 'The password needs at least 8 characters.'

/** The form for signing in and for signing up. */
const meta = {
  title: 'Views/Account/CredentialsView',
  component: CredentialsView,
  args: { mode: 'sign-in', next: '/account', pending: false, action: fn() },
  argTypes: { mode: { control: 'inline-radio', options: ['sign-in', 'sign-up'] } },
} satisfies Meta<typeof CredentialsView>
export default meta

type Story = StoryObj<typeof meta>

export const SignIn: Story = {}

export const SignUp: Story = { args: { mode: 'sign-up' } }

export const Sending: Story = { args: { pending: true } }

export const WrongPassword: Story = {
  args: { failure: { message: 'The email address or the password is wrong.', typed } },
}

export const FieldRefused: Story = {
  args: {
    mode: 'sign-up',
    failure: { message: TOO_SHORT, fields: { password: TOO_SHORT }, typed },
  },
}

export const Failed: Story = { args: { failure: { message: SAVE_FAILED, typed } } }
