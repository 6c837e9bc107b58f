'use client'

import { useActionState } from 'react'
import { AccountView } from '@shared/ui/account/account-view'
import { useKeepingInput } from '../../workarounds/lost-form'
import { signOut } from './account-actions'

type Props = { email: string; todosLeftBehind: number; moveFailed: boolean }

export function Account(props: Props) {
  const [failure, action, pending] = useActionState(useKeepingInput(signOut), null)

  return <AccountView {...props} action={action} failure={failure} pending={pending} />
}
