import 'server-only'
import { cookies } from 'next/headers'

/** From `cookies()`, because `headers()` does not see a cookie that this request's action set. */
export async function sessionHeaders() {
  return new Headers({ cookie: (await cookies()).toString() })
}

/** Who is signed in, or null. */
export async function currentUser(): Promise<{ id: string; email: string } | null> {
  // TODO 1. Ask for the session through `callAuth` from ./auth, with the headers above.
  return null
}
