import 'server-only'
import { currentGuest } from '@shared/server/guest'

/** Whose state this request may read. It comes from the cookie, never from an argument. */
export function currentOwner() {
  return currentGuest()
}
