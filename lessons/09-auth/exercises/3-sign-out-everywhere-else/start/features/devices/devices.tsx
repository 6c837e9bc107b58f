'use client'

import { SubmitButton } from '@shared/ui/controls/submit-button'
import { Page } from '@shared/ui/frame/page'

export function Devices({ done }: { done: boolean }) {
  // TODO 2. Write the Server Action, in a file beside this one.
  // TODO 3. Post the form to it, show its failure, and have `done` set after a success.
  return (
    <Page title="Devices">
      <form className="card stack">
        <p aria-live="polite">
          {done
            ? 'You are now signed in only here.'
            : 'You may still be signed in on other devices.'}
        </p>
        <div className="actions">
          <SubmitButton>Sign out everywhere else</SubmitButton>
        </div>
      </form>
    </Page>
  )
}
