'use client'

import Link from 'next/link'
import { usePathname } from 'next/navigation'
import type { ReactNode } from 'react'
import { APP_ID } from '../../app-id'
import { useLinkTo } from '../hooks/use-link-to'
import { useReadyFlag } from '../hooks/use-ready-flag'
import { SavingIndicator } from './saving-indicator'

type Props = {
  count?: number
  cartUnits?: number
  openTodos?: number
  loading?: boolean
  saving?: boolean
  /** False turns off the links' prefetching. */
  prefetch?: false
  /** Shown after the links. */
  children?: ReactNode
}

type HeaderLink = {
  name: string
  href: string
  /** A number beside the link. Its value is left out while it is unknown. */
  badge?: { testId: string; value?: number }
}

export function HeaderView(props: Props) {
  const { loading, saving, prefetch, children } = props
  const section = usePathname()?.split('/')[1]
  const linkTo = useLinkTo()
  useReadyFlag(Boolean(loading))

  const links: HeaderLink[] = [
    { name: 'Counter', href: '/counter', badge: { testId: 'header-count', value: props.count } },
    { name: 'Cart', href: '/cart', badge: { testId: 'header-cart', value: props.cartUnits } },
    { name: 'Todos', href: '/todos', badge: { testId: 'header-todos', value: props.openTodos } },
  ]

  return (
    <header className="header" aria-busy={loading || undefined}>
      <a className="skip" href="#content">
        Skip to content
      </a>
      <div className="brand">
        <Link {...linkTo('/')} prefetch={prefetch}>
          State Workbook
        </Link>
        <span>{APP_ID}</span>
        {saving && <SavingIndicator />}
      </div>
      <nav aria-label="Features">
        <ul>
          {links.map(({ name, href, badge }) => (
            <li key={href}>
              <Link
                {...linkTo(href)}
                prefetch={prefetch}
                aria-current={href === `/${section}` ? 'page' : undefined}
              >
                {name}
              </Link>
              {badge && (
                <span className="badge" data-testid={badge.testId}>
                  {badge.value ?? '–'}
                </span>
              )}
            </li>
          ))}
        </ul>
      </nav>
      {children}
    </header>
  )
}
