'use client'

import { CredentialsView } from '@shared/ui/account/credentials-view'
import { useFormAction } from '../../hooks/use-form-action'
import { signIn, signUp } from './account-actions'

export function Credentials({ mode, next }: { mode: 'sign-in' | 'sign-up'; next: string }) {
  const [failure, action, pending] = useFormAction(mode === 'sign-in' ? signIn : signUp)

  return (
    <CredentialsView mode={mode} next={next} action={action} failure={failure} pending={pending} />
  )
}
