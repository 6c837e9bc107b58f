import Link from 'next/link'
import { usePathname } from 'next/navigation'

/** The header's link to the table. */
export function TableLink() {
  const isCurrent = usePathname() === '/table'

  return (
    <Link className="account-link" href="/table" aria-current={isCurrent ? 'page' : undefined}>
      Table
    </Link>
  )
}
