'use client'

import { ViewerField } from '../../hooks/viewer'
import { noteSignOut } from '../live/sign-out-every-tab'

// A plain post, not a Server Action, so it ends in a full page load. That discards all that the
// browser held of this person: hidden pages, drafts and the router's cache.
export function SignOutForm() {
  return (
    <form className="actions" action="/sign-out" method="post" onSubmit={noteSignOut}>
      <ViewerField />
      <button className="primary">Sign out</button>
    </form>
  )
}
