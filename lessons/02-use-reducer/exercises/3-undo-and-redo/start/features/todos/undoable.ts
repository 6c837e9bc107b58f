import type { Reducer } from 'react'

/** `past` ends with the latest state, and `future` begins with the next one. */
export type History<State> = { past: State[]; present: State; future: State[] }
export type HistoryAction = { type: 'undone' } | { type: 'redone' }

export function undoable<State, Action extends { type: string }>(
  _reducer: Reducer<State, Action>,
): Reducer<History<State>, Action | HistoryAction> {
  // TODO 1. Handle the two actions of the history, and pass any other to the reducer.
  // TODO 2. Use this in todos-provider.tsx.
  return (history) => history
}
