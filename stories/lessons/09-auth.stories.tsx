import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect, mocked } from 'storybook/test'
import { AccountView } from '@shared/ui/account/account-view'
import { signIn } from '../../lessons/09-auth/features/account/account-actions'
import { CredentialsForm } from '../../lessons/09-auth/features/account/credentials-form'
import { SignOutForm } from '../../lessons/09-auth/features/account/sign-out-form'
import { Header } from '../../lessons/09-auth/features/header/header'
import { Todos } from '../../lessons/09-auth/features/todos/todos'
import { addTodo } from '../../lessons/09-auth/features/todos/todos-actions'
import { SavingProvider } from '../../lessons/09-auth/hooks/saving'
import { ViewerProvider } from '../../lessons/09-auth/hooks/viewer'
import { keepPending } from '../mocks/server-actions'
import { expectMessage, expectText, fill, press, type Page } from '../plays/common'
import { playRollback } from '../plays/todos'

const EMAIL = 'reader@example.com'
const WRONG = 'The email address or the password is wrong.'
const SOMEONE_ELSE = 'Nothing was saved: someone else has signed in on this browser.'

/** What accounts add to lesson 08. Each Server Action is a mock, and `viewer` is who is signed in. */
const meta: Meta = {
  title: 'Lessons/09 Accounts',
  parameters: { viewer: '' },
  decorators: (Story, { parameters: { viewer } }) => (
    <SavingProvider>
      <Header summary={{ viewer, count: 0, cartUnits: 0, openTodos: 0 }} />
      <ViewerProvider viewer={viewer}>
        <Story />
      </ViewerProvider>
    </SavingProvider>
  ),
}
export default meta

async function submitCredentials(page: Page) {
  await fill(page, 'Email', EMAIL)
  await fill(page, 'Password', 'a long password')
  await press(page, 'Sign in')
}

export const SigningIn: StoryObj = {
  render: () => <CredentialsForm mode="sign-in" next="/cart" />,
  beforeEach: () => keepPending(signIn),
  async play(page) {
    await submitCredentials(page)
    await expectText(page, 'saving', 'Saving…')
    const form = mocked(signIn).mock.lastCall?.[1] ?? []
    await expect(Object.fromEntries(form)).toMatchObject({ email: EMAIL, next: '/cart' })
  },
}

/** The page shows the failure, and the form keeps what was typed. */
export const WrongPassword: StoryObj = {
  ...SigningIn,
  beforeEach() {
    mocked(signIn).mockResolvedValue({ message: WRONG, typed: { email: EMAIL } })
  },
  async play(page) {
    await submitCredentials(page)
    await expectMessage(page, WRONG)
    await expect(page.canvas.getByLabelText('Email')).toHaveValue(EMAIL)
  },
}

/** A plain post, which names the person whom the page was rendered for. */
export const SigningOut: StoryObj = {
  parameters: { viewer: 'reader' },
  render: () => (
    // A story has no route handler to post to.
    <div onSubmit={(event) => event.preventDefault()}>
      <AccountView email={EMAIL}>
        <SignOutForm />
      </AccountView>
    </div>
  ),
  async play({ canvas }) {
    const form = canvas.getByRole('button', { name: 'Sign out' }).closest('form')
    await expect(form).toHaveAttribute('action', '/sign-out')
    await expect(form).toHaveFormValues({ viewer: 'reader' })
  },
}

/** Another tab has signed in as someone else, so this tab’s write is rejected and rolled back. */
export const SomeoneElseSignedIn: StoryObj = {
  parameters: { viewer: 'reader' },
  render: () => <Todos stored={[]} />,
  beforeEach: () => void mocked(addTodo).mockResolvedValue({ message: SOMEONE_ELSE }),
  async play(page) {
    await playRollback(page, SOMEONE_ELSE)
    await expect(mocked(addTodo).mock.lastCall?.[1].get('viewer')).toBe('reader')
  },
}
