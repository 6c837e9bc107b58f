import 'server-only'
import { io } from 'next/cache'
import { cookies } from 'next/headers'

/** Built from `cookies()`, because `headers()` misses a cookie that this request's action set. */
export async function sessionHeaders() {
  return new Headers({ cookie: (await cookies()).toString() })
}

/** Who is signed in, or null. */
export async function currentUser(): Promise<{ id: string; email: string } | null> {
  // A prefetch may read cookies. `io` stops it here, before it queries what it cannot keep.
  await io()
  // TODO 1. Ask for the session through `readAuth` from ./auth, with the headers above.
  return null
}
