'use server'

import { redirect } from 'next/navigation'
import { safeReturnPath } from '@shared/domain/accounts'
import type { Failure } from '@shared/domain/failure'
import { typedInto } from '@shared/domain/forms'
import { Refusal } from '@shared/domain/refusal'
import { attemptKey, rememberDevice } from '@shared/server/device-cookie'
import { writingGuest } from '@shared/server/guest'
import { leaveNotice } from '@shared/server/notice-cookie'
import { credentials, newCredentials } from '@shared/server/schemas/credentials'
import { parse } from '@shared/server/schemas/parse'
import { countAttempt, forgetAttempts } from '@shared/server/sign-in-attempts'
import { callAuth } from '../../server/auth'
import { currentUser, sessionHeaders } from '../../server/session'
import { signOutOrThrow } from '../../workarounds/silent-sign-out-failure'

/** Runs `work`, which changes who is signed in and returns where to go next. */
async function switchPerson(form: FormData, work: () => Promise<string>) {
  let destination
  try {
    destination = await work()
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    // The address comes back to fill the form again. The password never does.
    const { email = '' } = typedInto(form)
    return { message: error.message, fields: error.fields, typed: { email } }
  }
  // The session's cookie has changed, so Next.js empties the router's caches by itself.
  redirect(destination)
}

async function welcome(user: { id: string; email: string }, _guest: string, form: FormData) {
  // The same key as the attempt's: a known browser's success must not give strangers new tries.
  const key = await attemptKey(user.email)
  await rememberDevice(user.email)
  try {
    // TODO 3. Bring the guest's state along, with `moveGuestInto` from '@shared/server/move-guest'.
    // To say what moved, give its result to `describeMove`, and that text to `leaveNotice`.
    await forgetAttempts(key)
    return safeReturnPath(form.get('next'))
  } catch (error) {
    // The session is stored by now, so this must not read as a failure to sign in.
    console.error(error)
    return '/account?moved=no'
  }
}

export async function signUp(_previous: Failure | null, form: FormData) {
  return switchPerson(form, async () => {
    // This refuses a browser that blocks cookies, which could not keep a session either.
    const guest = await writingGuest()
    const body = { ...parse(newCredentials, typedInto(form)), name: '' }
    await countAttempt(body.email)
    const { token, user } = await callAuth((api) => api.signUpEmail({ body }))
    // With `requireEmailVerification` nobody is signed in yet, and for a taken address `user` is
    // made up. The guest's state waits for the first sign-in.
    if (!token)
      throw new Refusal('forbidden', 'Check your email to confirm the address, then sign in.')
    return welcome(user, guest, form)
  })
}

export async function signIn(_previous: Failure | null, form: FormData) {
  return switchPerson(form, async () => {
    const guest = await writingGuest()
    const body = parse(credentials, typedInto(form))
    // Better Auth's rate limit applies to its HTTP routes, not to a call made on the server.
    await countAttempt(await attemptKey(body.email))
    const { user } = await callAuth((api) => api.signInEmail({ body }))
    return welcome(user, guest, form)
  })
}

export async function signOut(_previous: Failure | null, form: FormData) {
  return switchPerson(form, async () => {
    const user = await currentUser()
    if (user && user.id !== form.get('viewer')) {
      throw new Refusal(
        'forbidden',
        'Nothing was saved: someone else has signed in. Reload the page.',
      )
    }
    await signOutOrThrow(await sessionHeaders())
    // The session may have outlasted the device cookie, which the next sign-in needs.
    if (user) await rememberDevice(user.email)
    await leaveNotice('')
    return '/'
  })
}
