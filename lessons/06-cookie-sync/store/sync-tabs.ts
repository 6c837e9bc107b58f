import type { Action, Middleware } from '@reduxjs/toolkit'
import { createStateSyncMiddleware } from 'redux-state-sync'
import { APP_ID } from '@shared/app-id'
import { isChange } from './is-change'
import { isOutdated } from './outdated'
import { persistedSlices } from './persisted'

// A tab of a newer version would store this tab's change as it is, in the old format.
function isShared(action: Action) {
  if (!isChange(action)) return false
  const slice = persistedSlices.get(action.type.split('/')[0] ?? '')
  return !slice || !isOutdated(slice.key, slice.version)
}

// Each tab stores its whole slice. A tab that missed a change would store its older state over it,
// so every change is replayed in the other tabs. The library adds keys to each action, and an entity
// adapter then fails to recognise it as an action. So give the adapter `action.payload`, not `action`.
export const syncTabs: Middleware = (store) => {
  if (typeof window === 'undefined') return (next) => next

  // The cast is there because the library's types were written for Redux 4.
  const sync = createStateSyncMiddleware({ channel: APP_ID, predicate: isShared }) as Middleware
  return sync(store)
}
