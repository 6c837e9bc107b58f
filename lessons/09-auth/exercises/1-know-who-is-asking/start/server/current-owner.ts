import 'server-only'
import { Refusal } from '@shared/domain/refusal'
import { currentGuest } from '@shared/server/guest'
import { userOwner } from '@shared/server/owner'
import { currentUser } from './session'

/** Whose state this request may read. It comes from the cookie, never from an argument. */
export async function currentOwner() {
  // TODO 2. A person who is signed in reads their account's rows.
  return currentGuest()
}

/**
 * Whose state this request may change. `viewer` is who the page was made for: a user's id, or ''
 * for a guest. It grants nothing. It only stops a page left open from writing as someone else.
 */
export async function writingOwner(viewer: unknown) {
  const user = await currentUser()
  if (viewer !== (user?.id ?? '')) {
    throw new Refusal(
      'forbidden',
      'Nothing was saved: you signed in or out since this page loaded.',
    )
  }
  return user ? userOwner(user.id) : currentGuest({ remember: true })
}
