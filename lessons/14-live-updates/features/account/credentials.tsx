'use client'

import { useActionState } from 'react'
import { CredentialsView } from '@shared/ui/account/credentials-view'
import { useKeepingInput } from '../../workarounds/lost-form'
import { signIn, signUp } from './account-actions'

export function Credentials({ mode, next }: { mode: 'sign-in' | 'sign-up'; next: string }) {
  const serverAction = mode === 'sign-in' ? signIn : signUp
  const [failure, action, pending] = useActionState(useKeepingInput(serverAction), null)

  return (
    <CredentialsView mode={mode} next={next} action={action} failure={failure} pending={pending} />
  )
}
