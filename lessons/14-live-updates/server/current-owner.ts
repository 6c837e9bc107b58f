import 'server-only'
import { refresh } from 'next/cache'
import { cache } from 'react'
import { Refusal } from '@shared/domain/refusal'
import { currentGuest, writingGuest } from '@shared/server/guest'
import { userOwner } from '@shared/server/owner'
import { readVersion } from '@shared/server/version'
import { currentUser } from './session'

const SESSION_ENDED =
  'Nothing was saved: your session has expired, or you signed out. Sign in from another tab, then try again here.'

/** Whose state this request may read. It comes from the cookie, never from an argument. */
export async function currentOwner() {
  return (await currentSnapshot()).owner
}

/** Every read waits for this first, so a page is never older than the version that it names. */
export const currentSnapshot = cache(async () => {
  const viewer = (await currentUser())?.id ?? ''
  const owner = viewer ? userOwner(viewer) : await currentGuest()
  return { owner, viewer, version: await readVersion(owner) }
})

/**
 * Whose state this request may change. `viewer` is who the page was rendered for: a user's id, or
 * '' for a guest. It grants nothing. It only stops a page left open from writing as someone else.
 */
export async function writingOwner(viewer: string | undefined) {
  if (viewer === undefined) {
    throw new Refusal('invalid', 'Nothing was saved: this form has no <ViewerField />.')
  }

  const user = await currentUser()
  if (viewer === (user?.id ?? '')) return user ? userOwner(user.id) : writingGuest()

  // In these two cases the page is not refreshed, so it keeps what was typed.
  if (!user) throw new Refusal('forbidden', SESSION_ENDED)
  if (!viewer)
    throw new Refusal('forbidden', 'Nothing was saved: you signed in after this page loaded.')

  refresh()
  throw new Refusal('forbidden', 'Nothing was saved: someone else has signed in on this browser.')
}
