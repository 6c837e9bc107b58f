import { safeReturnPath } from '@shared/domain/accounts'
import { CredentialsForm } from '../../features/account/credentials-form'

type Props = { searchParams: Promise<{ next?: unknown }> }

export const instant = false

export default async function SignUpPage({ searchParams }: Props) {
  return <CredentialsForm mode="sign-up" next={safeReturnPath((await searchParams).next)} />
}
