'use client'

import Link from 'next/link'
import { useLinkTo } from '../hooks/use-link-to'

/** The header's link to the account page, or to signing in. */
export function AccountLink({ signedIn }: { signedIn: boolean }) {
  const linkTo = useLinkTo()

  return (
    <Link className="account-link" {...linkTo(signedIn ? '/account' : '/sign-in')} prefetch={false}>
      {signedIn ? 'Account' : 'Sign in'}
    </Link>
  )
}
