import 'server-only'
import { Refusal } from '@shared/domain/refusal'
import { callAuth, readAuth } from '../server/auth'

/**
 * Signs out, or throws. Better Auth's `signOut` reports success even if it could not delete the
 * session, which a copy of the cookie could then still use. `revokeSession` reports that failure.
 */
export async function signOutOrThrow(headers: Headers) {
  const current = await readAuth((api) => api.getSession({ headers }))
  if (current) {
    const body = { token: current.session.token }
    const { status } = await callAuth((api) => api.revokeSession({ headers, body }))
    if (!status) throw new Refusal('unavailable', 'You are still signed in. Try again in a moment.')
  }
  await callAuth((api) => api.signOut({ headers }))
}
