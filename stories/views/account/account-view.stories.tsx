import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { AccountView } from '@shared/ui/account/account-view'

const signOut = (
  <div className="actions">
    <button className="primary">Sign out</button>
  </div>
)

/** The private page. The lesson passes the form that signs out. */
const meta = {
  title: 'Views/Account/AccountView',
  component: AccountView,
  args: { email: 'reader@example.com', todosLeftBehind: 0, children: signOut },
  argTypes: { children: { control: false } },
} satisfies Meta<typeof AccountView>
export default meta

type Story = StoryObj<typeof meta>

export const SignedIn: Story = {}

export const TodosLeftBehind: Story = { args: { todosLeftBehind: 12 } }

export const MoveFailed: Story = { args: { moveFailed: true } }

export const VeryLongText: Story = {
  args: { email: `${'reader'.repeat(10)}@${'mail.'.repeat(20)}example.com` },
}
