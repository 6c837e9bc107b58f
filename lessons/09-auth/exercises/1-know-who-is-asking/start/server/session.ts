import 'server-only'
import { io } from 'next/cache'
import { headers } from 'next/headers'
import { cache } from 'react'

type Session = { user: { id: string; email: string }; session: { token: string } }

/** The session that a request's cookie names, or null. */
export async function readSession(_headers: Headers): Promise<Session | null> {
  // TODO 1. Ask Better Auth for the session, through `readAuth` from ./auth.
  return null
}

/** Who is signed in, or null. With `cache`, the layout and the page share one lookup. */
export const currentUser = cache(async () => {
  // A prefetch may read cookies. `io` stops it here, before it queries what it cannot keep.
  await io()
  const session = await readSession(await headers())
  return session && { id: session.user.id, email: session.user.email }
})
