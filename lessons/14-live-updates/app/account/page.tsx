import { redirect } from 'next/navigation'
import { currentGuest } from '@shared/server/guest'
import { readableAddress } from '@shared/server/readable-address'
import { listTodos } from '@shared/server/todos'
import { AccountView } from '@shared/ui/account/account-view'
import { SignOutForm } from '../../features/account/sign-out-form'
import { currentUser } from '../../server/session'

type Props = { searchParams: Promise<{ moved?: unknown }> }

export const instant = false

// The proxy has redirected guests already. This check, beside the data, is the one that protects it.
export default async function AccountPage({ searchParams }: Props) {
  const user = await currentUser()
  if (!user) redirect('/sign-in?next=/account')

  const leftBehind = await listTodos(await currentGuest())
  return (
    <AccountView
      email={readableAddress(user.email)}
      todosLeftBehind={leftBehind.length}
      moveFailed={(await searchParams).moved === 'no'}
    >
      <SignOutForm />
    </AccountView>
  )
}
