import { redirect } from 'next/navigation'
import { currentGuest } from '@shared/server/guest'
import { readableAddress } from '@shared/server/readable-address'
import { listTodos } from '@shared/server/todos'
import { Account } from '../../features/account/account'
import { currentUser } from '../../server/session'

type Props = { searchParams: Promise<{ moved?: unknown }> }

export const instant = false

// The check is in the page, beside its data. A layout is not rendered again after a link.
export default async function AccountPage({ searchParams }: Props) {
  const user = await currentUser()
  if (!user) redirect('/sign-in?next=/account')

  const leftBehind = await listTodos(await currentGuest())
  return (
    <Account
      email={readableAddress(user.email)}
      todosLeftBehind={leftBehind.length}
      moveFailed={(await searchParams).moved === 'no'}
    />
  )
}
