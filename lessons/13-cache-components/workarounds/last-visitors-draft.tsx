import { headers } from 'next/headers'
import type { ReactNode } from 'react'
import { StickyKey } from './sticky-key'

/**
 * Next.js keeps a page that was left, hidden, with what was typed into it. A key for each owner
 * discards that when the page comes back for someone else.
 */
export async function DraftsOf({ owner, children }: { owner: string; children: ReactNode }) {
  // A write that comes without a cookie is rejected, and its response has a new owner. A plain
  // `key={owner}` would then discard the very text that failed to save.
  const answersWrite = (await headers()).has('next-action')

  return <StickyKey value={answersWrite ? undefined : owner}>{children}</StickyKey>
}
