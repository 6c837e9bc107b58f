'use server'

import { revalidatePath } from 'next/cache'
import { redirect } from 'next/navigation'
import { safeReturnPath } from '@shared/domain/accounts'
import type { Failure } from '@shared/domain/changes'
import { typedInto } from '@shared/domain/forms'
import { Refusal } from '@shared/domain/refusal'
import { credentials, newCredentials } from '@shared/server/schemas/credentials'
import { parse } from '@shared/server/schemas/parse'
import { countAttempt, forgetAttempts } from '@shared/server/sign-in-attempts'
import { callAuth } from '../../server/auth'
import { writingOwner } from '../../server/current-owner'
import { currentUser, sessionHeaders } from '../../server/session'

/** Changes who is signed in, then goes to `destination`. */
async function switchPerson(form: FormData, destination: string, work: () => Promise<unknown>) {
  try {
    await work()
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    // The address comes back to fill the form again. The password never does.
    const { email = '' } = typedInto(form)
    return { message: error.message, fields: error.fields, typed: { email } }
  }
  // Drops the pages that the browser's router keeps, so that Back cannot show the last person's.
  revalidatePath('/', 'layout')
  redirect(destination)
}

async function welcome(user: { id: string; email: string }) {
  await forgetAttempts(user.email)
  // TODO 3. Bring the guest's state along, with `moveGuestInto` from '@shared/server/move-guest'.
}

export async function signUp(_previous: Failure | null, form: FormData) {
  return switchPerson(form, safeReturnPath(form.get('next')), async () => {
    const body = { ...parse(newCredentials, typedInto(form)), name: '' }
    await countAttempt(body.email)
    const taken = 'That address already has an account. Sign in instead.'
    const { user } = await callAuth((api) => api.signUpEmail({ body }), taken)
    await welcome(user)
  })
}

export async function signIn(_previous: Failure | null, form: FormData) {
  return switchPerson(form, safeReturnPath(form.get('next')), async () => {
    const body = parse(credentials, typedInto(form))
    // Better Auth's rate limit guards its HTTP routes. A call made on the server passes it by.
    await countAttempt(body.email)
    const wrong = 'The email address or the password is wrong.'
    const { user } = await callAuth((api) => api.signInEmail({ body }), wrong)
    await welcome(user)
  })
}

export async function signOut(_previous: Failure | null, form: FormData) {
  return switchPerson(form, '/', async () => {
    // A page left open must not sign out the person who came next.
    if (await currentUser()) await writingOwner(form.get('viewer'))
    const headers = await sessionHeaders()
    await callAuth((api) => api.signOut({ headers }))
  })
}
