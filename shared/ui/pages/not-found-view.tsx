import Link from 'next/link'
import { Page } from '../frame/page'

export function NotFoundView() {
  return (
    <Page title="Page not found">
      <div className="placeholder">
        <p className="big">404</p>
        <p>There is nothing at this address.</p>
        <Link href="/">Go to the start</Link>
      </div>
    </Page>
  )
}
