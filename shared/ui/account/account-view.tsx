import { PostForm } from '../controls/post-form'
import { SubmitButton } from '../controls/submit-button'
import { Page } from '../frame/page'
import { clearMessage } from '../messages'
import type { PostProps } from '../types'

type Props = PostProps & {
  email: string
  /** The guest's todos that did not fit into the account. */
  todosLeftBehind?: number
  /** Signing in worked, but moving the guest's state into the account did not. */
  moveFailed?: boolean
  pending?: boolean
}

/** `action` signs out. It is a form, because prefetching a link would sign the person out. */
export function AccountView(props: Props) {
  const { email, todosLeftBehind = 0, moveFailed, pending, action, failure } = props

  return (
    <Page title="Account" failure={failure}>
      <PostForm className="card stack" action={action} onSubmit={clearMessage}>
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
        <div className="actions">
          <SubmitButton pending={pending}>Sign out</SubmitButton>
        </div>
      </PostForm>
    </Page>
  )
}
