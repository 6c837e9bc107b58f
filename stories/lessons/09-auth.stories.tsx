import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect, mocked } from 'storybook/test'
import { HiddenFields } from '@shared/ui/controls/post-form'
import { Account } from '../../lessons/09-auth/features/account/account'
import { signIn, signOut } from '../../lessons/09-auth/features/account/account-actions'
import { Credentials } from '../../lessons/09-auth/features/account/credentials'
import { Header } from '../../lessons/09-auth/features/header/header'
import { PreviewProvider } from '../../lessons/09-auth/features/header/preview-provider'
import { Todos } from '../../lessons/09-auth/features/todos/todos'
import { changeTodos } from '../../lessons/09-auth/features/todos/todos-actions'
import { keepPending } from '../mocks/server-actions'
import { expectMessage, expectText, fill, press, type Page } from '../plays/common'
import { playRollback } from '../plays/todos'

const EMAIL = 'reader@example.com'
const WRONG = 'The email address or the password is wrong.'
const SOMEONE_ELSE = 'Nothing was saved: someone else has signed in. Reload the page.'

/** What accounts add to lesson 08. Each Server Action is a mock, and `viewer` is who is signed in. */
const meta: Meta = {
  title: 'Lessons/09 Accounts',
  parameters: { viewer: '' },
  decorators: (Story, { parameters: { viewer } }) => (
    <PreviewProvider>
      <Header stored={{ viewer, count: 0, cartUnits: 0, openTodos: 0 }} />
      <HiddenFields value={{ viewer }}>
        <Story />
      </HiddenFields>
    </PreviewProvider>
  ),
}
export default meta

async function submitCredentials(page: Page) {
  await fill(page, 'Email', EMAIL)
  await fill(page, 'Password', 'a long password')
  await press(page, 'Sign in')
}

export const SigningIn: StoryObj = {
  render: () => <Credentials mode="sign-in" next="/cart" />,
  beforeEach: () => keepPending(signIn),
  async play(page) {
    await submitCredentials(page)
    await expectText(page, 'saving', 'Saving…')
    const form = mocked(signIn).mock.lastCall?.[1] ?? []
    await expect(Object.fromEntries(form)).toMatchObject({ email: EMAIL, next: '/cart' })
  },
}

/** The email address comes back to fill the form again. The password never does. */
export const WrongPassword: StoryObj = {
  ...SigningIn,
  beforeEach() {
    mocked(signIn).mockResolvedValue({ message: WRONG, fields: undefined, typed: { email: EMAIL } })
  },
  async play(page) {
    await submitCredentials(page)
    await expectMessage(page, WRONG)
    await expect(page.canvas.getByLabelText('Email')).toHaveValue(EMAIL)
  },
}

/** The form names the person whom the page was rendered for. */
export const SigningOut: StoryObj = {
  parameters: { viewer: 'reader' },
  render: () => <Account email={EMAIL} todosLeftBehind={0} moveFailed={false} />,
  beforeEach: () => keepPending(signOut),
  async play(page) {
    await press(page, 'Sign out')
    await expectText(page, 'saving', 'Saving…')
    await expect(mocked(signOut).mock.lastCall?.[1].get('viewer')).toBe('reader')
  },
}

/** Another tab has signed in as someone else, so this tab’s write is rejected and rolled back. */
export const SomeoneElseSignedIn: StoryObj = {
  parameters: { viewer: 'reader' },
  render: () => <Todos stored={[]} />,
  beforeEach: () => void mocked(changeTodos).mockResolvedValue({ message: SOMEONE_ELSE }),
  async play(page) {
    await playRollback(page, SOMEONE_ELSE)
    await expect(changeTodos).toHaveBeenCalledWith('reader', expect.anything())
  },
}
