import type { Reducer } from 'react'

/** `past` ends with the latest state, and `future` begins with the next one. */
export type History<State> = { past: State[]; present: State; future: State[] }
export type HistoryAction = { type: 'undone' } | { type: 'redone' }

const MAX_STEPS = 50

export function undoable<State, Action extends { type: string }>(
  reducer: Reducer<State, Action>,
): Reducer<History<State>, Action | HistoryAction> {
  return (history, action) => {
    const { past, present, future } = history

    switch (action.type) {
      case 'undone': {
        const previous = past.at(-1)
        if (previous === undefined) return history
        return { past: past.slice(0, -1), present: previous, future: [present, ...future] }
      }
      case 'redone': {
        const [next, ...later] = future
        if (next === undefined) return history
        return { past: [...past, present], present: next, future: later }
      }
      default: {
        const next = reducer(present, action as Action)
        // A step that changed nothing would make Undo seem broken.
        if (next === present) return history
        return { past: [...past, present].slice(-MAX_STEPS), present: next, future: [] }
      }
    }
  }
}
