// An owner says whose rows these are. It is stored in each row's `ownerId`.
import { createHash } from 'node:crypto'
import { APP_ID } from '../app-id'

/** The token is a credential, so the database holds only its hash. */
export function guestOwner(token: string) {
  return `${APP_ID}:guest:${createHash('sha256').update(token).digest('base64url')}`
}

export function userOwner(userId: string) {
  return `${APP_ID}:user:${userId}`
}
