import { Refusal } from '@shared/domain/refusal'
import { rememberDevice } from '@shared/server/device-cookie'
import { leaveNotice } from '@shared/server/notice-cookie'
import { userOwner } from '@shared/server/owner'
import { isSameOrigin } from '@shared/server/same-origin'
import { callAuth } from '../../server/auth'
import { notify } from '../../server/notify'
import { readSession } from '../../server/session'
import { setSessionCookie } from '../../server/session-cookie'

async function signOut(headers: Headers, viewer: unknown) {
  const current = await readSession(headers)
  if (!current) return
  if (current.user.id !== viewer) {
    throw new Refusal('forbidden', 'Nothing was saved: someone else has signed in on this browser.')
  }

  // Not `api.signOut`, which reports success even if it could not delete the session.
  const body = { token: current.session.token }
  const revoked = await callAuth((api) => api.revokeSession({ headers, body, returnHeaders: true }))
  if (!revoked.response.status) {
    throw new Refusal('unavailable', 'You are still signed in. Try again in a moment.')
  }
  await setSessionCookie(revoked.headers)
  // The session may have outlasted the device cookie, which the next sign-in needs.
  await rememberDevice(current.user.email)
  // Each of this person's streams then checks its session. If this fails, the heartbeat has them check.
  await notify(userOwner(current.user.id)).catch(console.error)
}

// With 303 the browser follows by GET. `redirect` would send 307, which repeats the POST.
async function seeOther(location: string, notice = '') {
  await leaveNotice(notice)
  return new Response(null, { status: 303, headers: { location } })
}

export async function POST(request: Request) {
  // Next.js checks the origin of a Server Action, but not that of a route handler.
  if (!isSameOrigin(request.headers)) {
    return new Response('Sign out from this site’s own page.', { status: 403 })
  }
  try {
    await signOut(request.headers, new URLSearchParams(await request.text()).get('viewer'))
    return seeOther('/')
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    return seeOther('/account', error.message)
  }
}
