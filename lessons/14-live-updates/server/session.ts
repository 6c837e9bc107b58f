import 'server-only'
import { io } from 'next/cache'
import { cookies } from 'next/headers'
import { cache } from 'react'
import { readAuth } from './auth'

/** Built from `cookies()`, because `headers()` misses a cookie that this request's action set. */
export async function sessionHeaders() {
  return new Headers({ cookie: (await cookies()).toString() })
}

/** Who is signed in, or null. Each render asks the database once, so revoking works at once. */
export const currentUser = cache(async () => {
  // A prefetch may read cookies. `io` stops it here, before it queries what it cannot keep.
  await io()
  const headers = await sessionHeaders()
  const session = await readAuth((api) => api.getSession({ headers }))
  return session && { id: session.user.id, email: session.user.email }
})
