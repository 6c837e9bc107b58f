import type { ThunkAction, UnknownAction } from '@reduxjs/toolkit'

type Patch = { undo: () => void }
type Update<State> = ThunkAction<Patch, State, unknown, UnknownAction>
type Change = { apply: () => Patch; patch: Patch; next?: Change }

// RTK Query's `undo` restores the value from before its patch, which is right only for the newest
// patch. Undoing an older one erases those after it, and undoing those then brings the older back.
// A refetch would put that right, but with the network gone there is none.

let newest: Change | undefined

/** Wraps `updateQueryData`. Its `undo` takes the later patches off first, then applies them again. */
export function withSafeUndo<State>(update: Update<State>): Update<State> {
  return (dispatch) => {
    const change: Change = { apply: () => dispatch(update), patch: dispatch(update) }
    if (newest) newest.next = change
    newest = change

    function undo() {
      // Writes are sent in order, so every later change is still waiting for its answer.
      const later: Change[] = []
      for (let next = change.next; next; next = next.next) later.push(next)

      for (const { patch } of [change, ...later].reverse()) patch.undo()
      for (const next of later) next.patch = next.apply()
    }
    return { undo }
  }
}
