'use server'

import { headers } from 'next/headers'
import { z } from 'zod'
import { callAuth } from '../../server/auth'
import { write } from '../../server/write'

async function revokeOthers() {
  const sent = await headers()
  return callAuth((api) => api.revokeOtherSessions({ headers: sent }))
}

export async function signOutElsewhere(_previous: unknown, form: FormData) {
  // `write` rejects a page that was made for someone else, and Better Auth rejects a guest.
  return write(form, z.object({}), revokeOthers, { redirectTo: '/account/devices?done' })
}
