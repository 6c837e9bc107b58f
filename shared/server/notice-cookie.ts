import { cookies, headers } from 'next/headers'
import { APP_ID } from '../app-id'
import { cookieOptions } from './cookie-options'

const NOTICE_COOKIE = `${APP_ID}.notice`
// A render cannot delete a cookie, so this one lasts little longer than a redirect takes.
const MAX_AGE = 10

/** Leaves a flash message for the page that an action redirects to. '' removes the last one. */
export async function leaveNotice(text: string) {
  const jar = await cookies()
  if (text || jar.has(NOTICE_COOKIE))
    jar.set(NOTICE_COOKIE, text, cookieOptions(await headers(), text ? MAX_AGE : 0))
}

export async function readNotice() {
  return (await cookies()).get(NOTICE_COOKIE)?.value ?? ''
}
