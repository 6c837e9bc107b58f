import { PostForm } from '../controls/post-form'
import { SubmitButton } from '../controls/submit-button'
import { Page } from '../frame/page'
import type { PostProps } from '../types'

type Props = PostProps & {
  email: string
  /** The guest's todos that did not fit into the account. */
  todosLeftBehind?: number
  pending?: boolean
}

/** `action` signs out. It is a form because a link would be followed by a prefetch. */
export function AccountView({ email, todosLeftBehind = 0, pending, action, failure }: Props) {
  return (
    <Page title="Account" failure={failure}>
      <PostForm className="card stack" action={action} onSubmit={undefined}>
        <p>
          Signed in as <strong data-testid="account-email">{email}</strong>
        </p>
        <p className="muted">
          Sign in from another browser and you will find the same state there.
        </p>
        {todosLeftBehind > 0 && (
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
