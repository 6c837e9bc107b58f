import 'server-only'
import { cookies } from 'next/headers'
import { cache } from 'react'
import { callAuth } from './auth'

/** From `cookies()`, because `headers()` does not see a cookie that this request's action set. */
export async function sessionHeaders() {
  return new Headers({ cookie: (await cookies()).toString() })
}

/** Who is signed in, or null. It asks the database, once a render, so a revoked session is out. */
export const currentUser = cache(async () => {
  const headers = await sessionHeaders()
  const session = await callAuth((api) => api.getSession({ headers }))
  return session && { id: session.user.id, email: session.user.email }
})
