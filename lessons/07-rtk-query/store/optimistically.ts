import type { ThunkAction, ThunkDispatch, UnknownAction } from '@reduxjs/toolkit'
import { announce } from '@shared/ui/messages'
import { writeEnded, writeStarted } from './saving-slice'

type Patch = { undo: () => void }
type Lifecycle<State> = {
  dispatch: ThunkDispatch<State, unknown, UnknownAction>
  queryFulfilled: Promise<unknown>
}
type Rejection = { error: { data?: { error?: { message: string } } } }

/** The changes that are on the screen but not yet stored, oldest first. */
const unconfirmed: { apply: () => Patch; patch: Patch }[] = []

/** Patches the cache at once, and takes the patch back if the write fails. */
export async function optimistically<State>(
  { dispatch, queryFulfilled }: Lifecycle<State>,
  update: ThunkAction<Patch, State, unknown, UnknownAction>,
) {
  const change = { apply: () => dispatch(update), patch: dispatch(update) }
  unconfirmed.push(change)
  dispatch(writeStarted())

  try {
    await queryFulfilled
  } catch (rejection) {
    // `undo` restores an old value, which is only right for the newest patch. So the later ones
    // come off first, and then go back on.
    const later = unconfirmed.slice(unconfirmed.indexOf(change) + 1)
    for (const { patch } of [change, ...later].reverse()) patch.undo()
    for (const next of later) next.patch = next.apply()

    const cause = (rejection as Rejection).error.data?.error?.message
    announce(`Could not save. ${cause ?? 'The server did not answer.'}`)
  } finally {
    unconfirmed.splice(unconfirmed.indexOf(change), 1)
    dispatch(writeEnded())
  }
}
