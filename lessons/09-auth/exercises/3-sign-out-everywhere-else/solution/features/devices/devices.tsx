'use client'

import { useActionState, useTransition, type SubmitEvent } from 'react'
import { SubmitButton } from '@shared/ui/controls/submit-button'
import { Page } from '@shared/ui/frame/page'
import { useSend } from '../../hooks/use-send'
import { ViewerField } from '../../hooks/viewer'
import { signOutElsewhere } from './devices-actions'

export function Devices({ done }: { done: boolean }) {
  const [failure, formAction] = useActionState(signOutElsewhere, null)
  const [pending, startTransition] = useTransition()
  const send = useSend()

  function submit(event: SubmitEvent) {
    event.preventDefault()
    startTransition(async () => {
      await send(signOutElsewhere)
    })
  }

  return (
    <Page title="Devices" failure={failure}>
      <form className="card stack" action={formAction} onSubmit={submit}>
        <ViewerField />
        <p aria-live="polite">
          {done
            ? 'You are now signed in only here.'
            : 'You may still be signed in on other devices.'}
        </p>
        <div className="actions">
          <SubmitButton pending={pending}>Sign out everywhere else</SubmitButton>
        </div>
      </form>
    </Page>
  )
}
