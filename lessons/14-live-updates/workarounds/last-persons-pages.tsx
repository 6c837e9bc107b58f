'use client'

import { Fragment, useEffect, useState, type ReactNode } from 'react'

/**
 * Next.js keeps visited pages, hidden, with what was typed into them. This discards them all when
 * `viewer` changes, so that the next person finds nothing of the last.
 */
export function ResetOnNewViewer({ viewer, children }: { viewer: string; children: ReactNode }) {
  const [firstViewer] = useState(viewer)
  const isFirst = viewer === firstViewer

  // The first HTML carried that person's data in inline scripts, which React does not remove.
  useEffect(() => {
    if (!isFirst)
      document.querySelectorAll('body > script:not([src])').forEach((tag) => tag.remove())
  }, [isFirst])

  // On the server the key must not vary. With JavaScript off, React gives an action's result only
  // to a form that is under the same keys as the one that was posted.
  return <Fragment key={isFirst ? 'first' : viewer}>{children}</Fragment>
}
