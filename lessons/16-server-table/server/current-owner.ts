import 'server-only'
import { io } from 'next/cache'
import { currentGuest } from '@shared/server/guest'

/** Whose state this request may read. It comes from the cookie, never from an argument. */
export async function currentOwner() {
  // A prefetch may read cookies. `io` stops it here, before it queries what it cannot keep.
  await io()
  return currentGuest()
}
