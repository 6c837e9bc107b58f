import Link from 'next/link'

/** The header's way in to the account. */
export function AccountLink({ signedIn }: { signedIn: boolean }) {
  return (
    <Link className="account-link" href={signedIn ? '/account' : '/sign-in'} prefetch={false}>
      {signedIn ? 'Account' : 'Sign in'}
    </Link>
  )
}
