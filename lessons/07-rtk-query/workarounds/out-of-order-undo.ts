import type { Middleware } from '@reduxjs/toolkit'

/** What dispatching `updateQueryData` returns. */
type Patch = { inversePatches: unknown; undo: () => void }
type Change = { apply: () => Patch; patch?: Patch; next?: Change }

const isPatch = (result: unknown): result is Patch =>
  result instanceof Object && 'inversePatches' in result

// RTK Query's `undo` restores the value from before its patch, which is right only for the newest
// patch. Undoing an older one erases those after it, and undoing those then brings the older back.
// A refetch would put that right, but with the network gone there is none.

/** Gives every patch an `undo` that takes the later patches off first, then applies them again. */
export const undoInAnyOrder: Middleware = () => (dispatch) => {
  let newest: Change | undefined
  const known = new WeakSet<Patch>()

  return (action) => {
    const patch = dispatch(action)
    // A thunk may return the patch that it dispatched, which has been here already.
    if (!isPatch(patch) || known.has(patch)) return patch

    const change: Change = { apply: () => dispatch(action) as Patch, patch }
    if (newest) newest.next = change
    newest = change

    function undo() {
      const later: Change[] = []
      for (let next = change.next; next; next = next.next) if (next.patch) later.push(next)

      for (const { patch } of [change, ...later].reverse()) patch?.undo()
      change.patch = undefined
      for (const next of later) next.patch = next.apply()
    }
    const safePatch = { ...patch, undo }
    known.add(safePatch)
    return safePatch
  }
}
