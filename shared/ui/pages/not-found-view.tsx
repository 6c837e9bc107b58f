'use client'

import Link from 'next/link'
import { Page } from '../frame/page'
import { useLinkTo } from '../hooks/use-link-to'

export function NotFoundView() {
  const linkTo = useLinkTo()

  return (
    <Page title="Page not found">
      <div className="placeholder">
        <p className="big">404</p>
        <p>There is nothing at this address.</p>
        <Link {...linkTo('/')}>Go to the start</Link>
      </div>
    </Page>
  )
}
