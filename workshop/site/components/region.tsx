import type { ReactNode } from 'react'
import { versionOf } from '../content/version'

type Props = { watch: { key: string; dir: string }[]; className?: string; children: ReactNode }

/**
 * A page's main region. The page is updated (see dom/update-page.ts) when the source of a watched
 * app changes, and when a link in here leads to another view of the same page.
 */
export function Region({ watch, className, children }: Props) {
  return (
    <div
      className={className}
      data-region="main"
      data-watches={new URLSearchParams(watch.map(({ key }) => ['app', key])).toString()}
      data-version={versionOf(watch.map(({ dir }) => dir))}
    >
      {children}
    </div>
  )
}
