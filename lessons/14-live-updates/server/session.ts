import 'server-only'
import { io } from 'next/cache'
import { headers } from 'next/headers'
import { cache } from 'react'
import { readAuth } from './auth'

/** The session that a request's cookie names, or null. It asks the database, so revoking works at once. */
export function readSession(headers: Headers) {
  return readAuth((api) => api.getSession({ headers }))
}

/** Who is signed in, or null. With `cache`, the layout and the page share one lookup. */
export const currentUser = cache(async () => {
  // A prefetch may read cookies. `io` stops it here, before it queries what it cannot keep.
  await io()
  const session = await readSession(await headers())
  return session && { id: session.user.id, email: session.user.email }
})
