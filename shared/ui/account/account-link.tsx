import Link from 'next/link'

/** The header's link to the account page, or to signing in. */
export function AccountLink({ signedIn }: { signedIn: boolean }) {
  return (
    <Link className="account-link" href={signedIn ? '/account' : '/sign-in'} prefetch={false}>
      {signedIn ? 'Account' : 'Sign in'}
    </Link>
  )
}
