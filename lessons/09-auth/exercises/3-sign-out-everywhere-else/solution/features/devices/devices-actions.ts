'use server'

import { redirect } from 'next/navigation'
import type { Failure } from '@shared/domain/failure'
import { callAuth } from '../../server/auth'
import { sessionHeaders } from '../../server/session'
import { write } from '../../server/write'

export async function signOutElsewhere(_previous: Failure | null, form: FormData) {
  const headers = await sessionHeaders()
  // `write` refuses a page that was made for someone else, and Better Auth refuses a guest.
  const failure = await write(form.get('viewer'), () =>
    callAuth((api) => api.revokeOtherSessions({ headers })),
  )
  if (failure) return failure
  redirect('/account/devices?done')
}
