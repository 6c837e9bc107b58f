import type { Middleware, UnknownAction } from '@reduxjs/toolkit'
import { FLUSH } from 'redux-persist'
import { isChange } from './is-change'

// redux-persist writes on a timer, and a reload can beat it. Flushing stores a change within the
// click that made it. One that came from another tab (`$isSync`) is already stored.
export const saveAtOnce: Middleware = (store) => (next) => (action) => {
  const result = next(action)
  if (isChange(action) && !(action as UnknownAction).$isSync) {
    store.dispatch({ type: FLUSH, result: () => {} })
  }
  return result
}
