'use client'

import { useLayoutEffect, useReducer, useRef, type ReactNode } from 'react'
import { useOnHide } from '../hooks/use-on-hide'

/**
 * With Cache Components, Next.js keeps recently visited pages in the document, hidden. Their ids,
 * labels and test ids would then be there twice. This takes a hidden page out of the document and
 * puts it back when it is shown; React keeps its state. Rendering nothing instead would come too
 * late, because React updates a hidden page only when it is idle.
 */
export function DetachedWhileHidden({ children }: { children: ReactNode }) {
  // React removes only the outer element when it unmounts, so the inner one is safe to move.
  const outer = useRef<HTMLDivElement>(null)
  const inner = useRef<Element>(null)
  const [, renderNow] = useReducer((renders: number) => renders + 1, 0)

  useOnHide(() => inner.current?.remove())

  useLayoutEffect(() => {
    inner.current ??= outer.current?.firstElementChild ?? null
    if (!inner.current || inner.current.parentNode) return

    outer.current?.append(inner.current)
    // A hidden page misses a store's changes. A render makes it catch up before the next paint.
    renderNow()
  }, [])

  return (
    <div ref={outer}>
      <div>{children}</div>
    </div>
  )
}
