import { headers } from 'next/headers'
import type { ReactNode } from 'react'
import { StickyKey } from './sticky-key'

/**
 * Next.js keeps a page that was left, hidden, with what was typed into it. A key for each owner
 * discards that when the page comes back for someone else.
 */
export async function DraftsOf({ owner, children }: { owner: string; children: ReactNode }) {
  // A write that is refused for want of a cookie makes a new owner, and must still keep its text.
  const answersWrite = (await headers()).has('next-action')

  return <StickyKey value={answersWrite ? undefined : owner}>{children}</StickyKey>
}
