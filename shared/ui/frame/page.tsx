'use client'

import type { ReactNode } from 'react'
import type { Failure } from '../../domain/failure'
import { useCatchUp } from '../hooks/use-catch-up'
import { useReadyFlag } from '../hooks/use-ready-flag'
import { MessageRegion } from './message-region'
import { PageHead } from './page-head'
import { useRestoring } from './restoring'

type Props = {
  title: string
  wide?: boolean
  loading?: boolean
  failure?: Failure | null
  children: ReactNode
}

// Next.js keeps a page that was left in the document, hidden. The skip link must not lead there.
function keepIdWhileShown(main: HTMLElement) {
  main.id = 'content'
  return () => main.removeAttribute('id')
}

/** What every page has: a title, a heading, the live region and the `data-ready` flag. */
export function Page({ title, wide, loading = false, failure, children }: Props) {
  useReadyFlag(useRestoring() || loading, { isPage: true })
  useCatchUp()

  return (
    <main id="content" ref={keepIdWhileShown} className={wide ? 'page wide' : 'page'}>
      <PageHead title={title} />
      <h1>{title}</h1>
      {children}
      <MessageRegion failure={failure} />
    </main>
  )
}
