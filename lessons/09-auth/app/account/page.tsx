import { redirect } from 'next/navigation'
import { currentGuest } from '@shared/server/guest'
import { listTodos } from '@shared/server/todos'
import { Account } from '../../features/account/account'
import { currentUser } from '../../server/session'

// The check is in the page, beside its data. A layout is not rendered again after a link.
export default async function AccountPage() {
  const user = await currentUser()
  if (!user) redirect('/sign-in?next=/account')

  const leftBehind = await listTodos(await currentGuest())
  return <Account email={user.email} todosLeftBehind={leftBehind.length} />
}
