'use client'

import { AccountView } from '@shared/ui/account/account-view'
import { useFormAction } from '../../hooks/use-form-action'
import { signOut } from './account-actions'

export function Account({ email, todosLeftBehind }: { email: string; todosLeftBehind: number }) {
  const [failure, action, pending] = useFormAction(signOut)

  return (
    <AccountView
      email={email}
      todosLeftBehind={todosLeftBehind}
      action={action}
      failure={failure}
      pending={pending}
    />
  )
}
