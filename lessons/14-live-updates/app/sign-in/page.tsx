import { safeReturnPath } from '@shared/domain/accounts'
import { CredentialsForm } from '../../features/account/credentials-form'

type Props = { searchParams: Promise<{ next?: unknown }> }

export const instant = false

export default async function SignInPage({ searchParams }: Props) {
  return <CredentialsForm mode="sign-in" next={safeReturnPath((await searchParams).next)} />
}
