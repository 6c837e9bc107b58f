'use client'

import type { ReactNode } from 'react'
import type { Failure } from '../../domain/failure'
import { useReadyFlag } from '../hooks/use-ready-flag'
import { DetachedWhileHidden } from './detached-while-hidden'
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

/** What every page has: a title, a heading, the live region and the `data-ready` flag. */
export function Page({ title, wide, loading = false, failure, children }: Props) {
  useReadyFlag(useRestoring() || loading, { isPage: true })

  return (
    <DetachedWhileHidden>
      <main id="content" className={wide ? 'page wide' : 'page'}>
        <PageHead title={title} />
        <h1>{title}</h1>
        {children}
        <MessageRegion failure={failure} />
      </main>
    </DetachedWhileHidden>
  )
}
