import type { Middleware } from '@reduxjs/toolkit'
import { createStateSyncMiddleware } from 'redux-state-sync'
import { APP_ID } from '@shared/app-id'
import { isChange } from './is-change'

// Each tab stores its whole slice. A tab that missed a change would store its older state over it,
// so every change is replayed in the other tabs. The library adds keys to each action, and an entity
// adapter then fails to recognise it as an action. So give the adapter `action.payload`, not `action`.
export const syncTabs: Middleware = (store) => {
  if (typeof window === 'undefined') return (next) => next

  // The cast is there because the library's types were written for Redux 4.
  const sync = createStateSyncMiddleware({ channel: APP_ID, predicate: isChange }) as Middleware
  return sync(store)
}
