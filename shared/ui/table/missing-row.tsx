import { NO_SUCH_TODO } from '../../domain/todos'
import { ViewLink, type Target } from './view-link'

/** Stands in place of the edit form, when the URL names a todo that does not exist. */
export function MissingRow({ back }: { back: Target }) {
  return (
    <div className="placeholder">
      <p>{NO_SUCH_TODO}</p>
      <ViewLink {...back}>Close</ViewLink>
    </div>
  )
}
