import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { CredentialsInputs, OtherModeLink } from '@shared/ui/account/credentials-parts'

const TOO_SHORT = 'The password must have 8 to 128 characters. This one has 5.'

/** The fields for signing in and for signing up. The lesson writes the form around them. */
const meta = {
  title: 'Views/Account/CredentialsInputs',
  component: CredentialsInputs,
  args: { mode: 'sign-in' },
  argTypes: { mode: { control: 'inline-radio', options: ['sign-in', 'sign-up'] } },
  render: (args) => (
    <div className="card stack">
      <CredentialsInputs {...args} />
      <OtherModeLink mode={args.mode} next="/account" />
    </div>
  ),
} satisfies Meta<typeof CredentialsInputs>
export default meta

type Story = StoryObj<typeof meta>

export const SignIn: Story = {}

export const SignUp: Story = { args: { mode: 'sign-up' } }

export const FieldError: Story = {
  args: { mode: 'sign-up', email: 'reader@example.com', problems: { password: TOO_SHORT } },
}
