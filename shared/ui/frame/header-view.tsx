'use client'

import Link from 'next/link'
import { usePathname } from 'next/navigation'
import type { ReactNode } from 'react'
import { APP_ID } from '../../app-id'
import { useLinkTo } from '../hooks/use-link-to'
import { useReadyFlag } from '../hooks/use-ready-flag'
import { SavingIndicator } from './saving-indicator'

type Props = {
  /** Each number is left out while it is unknown. */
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

export function HeaderView(props: Props) {
  const { count, cartUnits, openTodos, loading, saving, prefetch, children } = props
  const section = usePathname()?.split('/')[1]
  const linkTo = useLinkTo()
  useReadyFlag(Boolean(loading))

  const links = [
    { name: 'Counter', path: 'counter', testId: 'header-count', value: count },
    { name: 'Cart', path: 'cart', testId: 'header-cart', value: cartUnits },
    { name: 'Todos', path: 'todos', testId: 'header-todos', value: openTodos },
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
          {links.map(({ name, path, testId, value }) => (
            <li key={path}>
              <Link
                {...linkTo(`/${path}`)}
                prefetch={prefetch}
                aria-current={section === path ? 'page' : undefined}
              >
                {name}
              </Link>
              <span className="badge" data-testid={testId}>
                {value ?? '–'}
              </span>
            </li>
          ))}
        </ul>
      </nav>
      {children}
    </header>
  )
}
