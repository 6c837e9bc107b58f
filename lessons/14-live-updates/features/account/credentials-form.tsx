'use client'

import {
  useActionState,
  useLayoutEffect,
  useRef,
  useState,
  useTransition,
  type SubmitEvent,
} from 'react'
import {
  CredentialsInputs,
  OtherModeLink,
  TITLES,
  type Mode,
} from '@shared/ui/account/credentials-parts'
import { SubmitButton } from '@shared/ui/controls/submit-button'
import { Page } from '@shared/ui/frame/page'
import { useSend } from '../../hooks/use-send'
import { signIn, signUp } from './account-actions'

export function CredentialsForm({ mode, next }: { mode: Mode; next: string }) {
  const action = mode === 'sign-in' ? signIn : signUp
  const [posted, formAction] = useActionState(action, null)
  const [failure, setFailure] = useState(posted)
  const [pending, startTransition] = useTransition()
  const send = useSend()

  // Next.js keeps a page that you leave, hidden, and Back would bring a typed password back.
  const formRef = useRef<HTMLFormElement>(null)
  useLayoutEffect(() => {
    const form = formRef.current
    return () => form?.reset()
  }, [])

  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault()
    const form = new FormData(event.currentTarget)
    startTransition(async () => setFailure(await send(action, form)))
  }

  return (
    <Page title={TITLES[mode]} failure={posted}>
      <p className="lead">What you did as a guest joins your account, and overwrites nothing.</p>
      <form ref={formRef} className="card stack" action={formAction} onSubmit={submit}>
        <input type="hidden" name="next" value={next} />
        <CredentialsInputs mode={mode} email={posted?.typed?.email} problems={failure?.fields} />
        <div className="actions">
          <SubmitButton pending={pending}>{TITLES[mode]}</SubmitButton>
          <OtherModeLink mode={mode} next={next} />
        </div>
      </form>
    </Page>
  )
}
