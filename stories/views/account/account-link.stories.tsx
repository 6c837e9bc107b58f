import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { AccountLink } from '@shared/ui/account/account-link'
import { inPage } from '../../support/decorators'

/** The header’s way in to the account. */
const meta = {
  title: 'Views/Account/AccountLink',
  component: AccountLink,
  decorators: [inPage],
  args: { signedIn: false },
} satisfies Meta<typeof AccountLink>
export default meta

type Story = StoryObj<typeof meta>

export const Guest: Story = {}

export const SignedIn: Story = { args: { signedIn: true } }
