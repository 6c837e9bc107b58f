import type { ReactNode } from 'react'
import type { App } from '../apps/app'
import { versionOf } from '../content/version'

type Props = { watch: App[]; className?: string; children: ReactNode }

/**
 * The part of a page that is replaced in place when the source of a watched app changes, or when a
 * link leads to another view of the same page. An app running beside it keeps its state.
 */
export function Region({ watch, className, children }: Props) {
  return (
    <div
      className={className}
      data-region={new URLSearchParams(watch.map(({ key }) => ['app', key])).toString()}
      data-version={versionOf(watch.map(({ dir }) => dir))}
    >
      {children}
    </div>
  )
}
