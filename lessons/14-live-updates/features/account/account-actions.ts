'use server'

import { redirect } from 'next/navigation'
import { safeReturnPath } from '@shared/domain/accounts'
import type { Failure } from '@shared/domain/failure'
import { typedInto } from '@shared/domain/forms'
import { describeMove } from '@shared/domain/guest-move'
import { Refusal } from '@shared/domain/refusal'
import { attemptKey, rememberDevice } from '@shared/server/device-cookie'
import { writingGuest } from '@shared/server/guest'
import { moveGuestInto } from '@shared/server/move-guest'
import { leaveNotice } from '@shared/server/notice-cookie'
import { userOwner } from '@shared/server/owner'
import { credentials, newCredentials } from '@shared/server/schemas/credentials'
import { parse } from '@shared/server/schemas/parse'
import { countAttempt, forgetAttempts } from '@shared/server/sign-in-attempts'
import { callAuth } from '../../server/auth'
import { writeAndNotify } from '../../server/notify'
import { setSessionCookie } from '../../server/session-cookie'

/** Runs `work`, which signs someone in and returns where to go next. */
async function enter(form: FormData, work: () => Promise<string>): Promise<Failure> {
  let destination
  try {
    destination = await work()
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    // The email address comes back to fill the form again. The password never does.
    const { email = '' } = typedInto(form)
    return { message: error.message, fields: error.fields, typed: { email } }
  }
  // The session's cookie has changed, so Next.js empties the router's caches by itself.
  redirect(destination)
}

async function welcome(user: { id: string; email: string }, guest: string, form: FormData) {
  // The same key as the attempt's: a known browser's success must not give strangers new tries.
  const key = await attemptKey(user.email)
  await rememberDevice(user.email)
  try {
    const move = await writeAndNotify([userOwner(user.id), guest], () =>
      moveGuestInto(userOwner(user.id), guest),
    )
    await leaveNotice(describeMove(move))
    await forgetAttempts(key)
    return safeReturnPath(form.get('next'))
  } catch (error) {
    // The session is stored by now, so this must not read as a failure to sign in.
    console.error(error)
    return '/account?moved=no'
  }
}

export async function signUp(_previous: unknown, form: FormData) {
  return enter(form, async () => {
    // This rejects a browser that blocks cookies, which could not keep a session either.
    const guest = await writingGuest()
    const body = { ...parse(newCredentials, typedInto(form)), name: '' }
    await countAttempt(body.email)
    const { headers, response } = await callAuth((api) =>
      api.signUpEmail({ body, returnHeaders: true }),
    )
    // With `requireEmailVerification` nobody is signed in yet, and for a taken address `user` is
    // made up. The guest's state waits for the first sign-in.
    if (!response.token)
      throw new Refusal('forbidden', 'Check your email to confirm the address, then sign in.')
    await setSessionCookie(headers)
    return welcome(response.user, guest, form)
  })
}

export async function signIn(_previous: unknown, form: FormData) {
  return enter(form, async () => {
    const guest = await writingGuest()
    const body = parse(credentials, typedInto(form))
    // Better Auth's rate limit applies to its HTTP routes, not to a call made on the server.
    await countAttempt(await attemptKey(body.email))
    const { headers, response } = await callAuth((api) =>
      api.signInEmail({ body, returnHeaders: true }),
    )
    await setSessionCookie(headers)
    return welcome(response.user, guest, form)
  })
}
