import { ViewerField } from '../../hooks/viewer'

// A plain post, not a Server Action, so it ends in a full page load. That discards all that the
// browser held of this person: hidden pages, drafts and the router's cache.
export function SignOutForm() {
  return (
    <form className="actions" action="/sign-out" method="post">
      <ViewerField />
      <button className="primary">Sign out</button>
    </form>
  )
}
