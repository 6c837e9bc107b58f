import Link from 'next/link'
import { usePathname } from 'next/navigation'

/** The header's link to the table. */
export function TableLink() {
  const isCurrent = usePathname() === '/table'

  return (
    <Link
      className="account-link"
      href="/table"
      // A prefetch would load the table's scripts and styles on every page, and browsers warn of unused styles.
      prefetch={false}
      aria-current={isCurrent ? 'page' : undefined}
    >
      Table
    </Link>
  )
}
