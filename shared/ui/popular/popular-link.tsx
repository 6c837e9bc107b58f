import Link from 'next/link'

/** The header's link to the ranking. */
export function PopularLink() {
  return (
    <Link className="account-link" href="/popular">
      Popular
    </Link>
  )
}
