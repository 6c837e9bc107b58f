'use client'

import { createContext, use, useState, type ReactNode } from 'react'

/** Who the page was rendered for: a user's id, or '' for a guest. */
export const ViewerContext = createContext('')

export function ViewerProvider({ viewer, children }: { viewer: string; children: ReactNode }) {
  const [firstViewer] = useState(viewer)
  // A new key discards the hidden pages, and the last person's drafts in them. On the server it must
  // not vary: with JavaScript off, an action's result goes only to a form under the same keys.
  const key = viewer === firstViewer ? 'first' : viewer

  return (
    <ViewerContext key={key} value={viewer}>
      {children}
    </ViewerContext>
  )
}

/** Every form that writes needs this. The server rejects a post without it. */
export function ViewerField() {
  return <input type="hidden" name="viewer" value={use(ViewerContext)} />
}
