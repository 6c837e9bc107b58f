import { createAuthMiddleware } from 'better-auth/api'
import { headers } from 'next/headers'
import { cookieOptions } from '@shared/server/cookie-options'

// Most checks of a session happen in a render, which can renew its row but not its cookie. So the
// cookie outlasts the row, and the row decides when the session ends.
const YEAR_IN_SECONDS = 365 * 24 * 60 * 60

/** Better Auth chooses `Secure` once, from its settings. This hook chooses it for each sign-in. */
export const setSessionCookie = createAuthMiddleware(async (ctx) => {
  const { newSession, authCookies, secret } = ctx.context
  if (!newSession || ctx.path === '/get-session') return

  const { name, attributes } = authCookies.sessionToken
  const options = cookieOptions(await headers(), YEAR_IN_SECONDS)
  const secure = options.secure || attributes.secure
  await ctx.setSignedCookie(name, newSession.session.token, secret, { ...options, secure })
})
