import type { Reducer, UnknownAction } from '@reduxjs/toolkit'

// No tab hears that a cookie was deleted, so the next change would store the erased state again.

/** It has the name of a change, so that it is replayed in the other tabs. */
export const cookieMissing = (slice: string) => ({ type: `${slice}/cookieMissing` })

/** Puts a slice back to its initial state when its cookie is missing. */
export function withMissingCookies<State>(
  reducer: Reducer<State, UnknownAction, Partial<State>>,
): Reducer<State> {
  return (state, action) => {
    const [slice = ''] = action.type.split('/')
    const isMissing = state && action.type === cookieMissing(slice).type
    return reducer(isMissing ? { ...state, [slice]: undefined } : state, action)
  }
}
