import { redirect } from 'next/navigation'
import { safeReturnPath } from '@shared/domain/accounts'
import { Credentials } from '../../features/account/credentials'
import { currentUser } from '../../server/session'

type Props = { searchParams: Promise<{ next?: unknown }> }

export const instant = false

export default async function SignInPage({ searchParams }: Props) {
  const next = safeReturnPath((await searchParams).next)
  if (await currentUser()) redirect(next)

  return <Credentials mode="sign-in" next={next} />
}
