import type { ReactNode } from 'react'
import { Page } from '../frame/page'

type Props = {
  email: string
  /** The guest's todos that did not fit into the account. */
  todosLeftBehind?: number
  /** Signing in worked, but moving the guest's state into the account did not. */
  moveFailed?: boolean
  /** The control that signs out. */
  children: ReactNode
}

export function AccountView({ email, todosLeftBehind = 0, moveFailed, children }: Props) {
  return (
    <Page title="Account">
      <div className="card stack">
        <p>
          Signed in as <strong data-testid="account-email">{email}</strong>
        </p>
        <p className="muted">
          Sign in from another browser and you will find the same state there.
        </p>
        {moveFailed && (
          <p className="field-problem">
            You are signed in, but what you did as a guest may not have joined your account. It is
            not lost: sign out and in again to bring it.
          </p>
        )}
        {!moveFailed && todosLeftBehind > 0 && (
          <p className="field-problem">
            This browser’s guest list still holds {todosLeftBehind} of your todos. Make sure that
            the account’s list has room, then sign in again to bring them.
          </p>
        )}
        {children}
      </div>
    </Page>
  )
}
