import 'server-only'
import { currentGuest, writingGuest } from '@shared/server/guest'
import { userOwner } from '@shared/server/owner'
import { currentUser } from './session'

/** Whose state this request may read. It comes from the cookie, never from an argument. */
export async function currentOwner() {
  const user = await currentUser()
  return user ? userOwner(user.id) : currentGuest()
}

/** Whose state this request may change. */
export async function writingOwner(_viewer: string | undefined) {
  const user = await currentUser()
  return user ? userOwner(user.id) : writingGuest()
}
