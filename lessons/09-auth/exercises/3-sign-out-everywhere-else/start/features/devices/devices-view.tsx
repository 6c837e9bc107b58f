import { PostForm } from '@shared/ui/controls/post-form'
import { SubmitButton } from '@shared/ui/controls/submit-button'
import { Page } from '@shared/ui/frame/page'
import type { PostProps } from '@shared/ui/types'

type Props = PostProps & { done: boolean; pending?: boolean }

export function DevicesView({ done, pending, action, failure }: Props) {
  return (
    <Page title="Devices" failure={failure}>
      <PostForm className="card stack" action={action} onSubmit={undefined}>
        <p aria-live="polite">
          {done
            ? 'You are now signed in only here.'
            : 'You may still be signed in on other devices.'}
        </p>
        <div className="actions">
          <SubmitButton pending={pending}>Sign out everywhere else</SubmitButton>
        </div>
      </PostForm>
    </Page>
  )
}
