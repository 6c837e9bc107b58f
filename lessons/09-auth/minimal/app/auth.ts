import { betterAuth } from 'better-auth/minimal'
import { prismaAdapter } from 'better-auth/adapters/prisma'
import { createAuthMiddleware } from 'better-auth/api'
import { nextCookies } from 'better-auth/next-js'
import { cookies, headers } from 'next/headers'
import { prisma } from './db'

export const auth = betterAuth({
  database: prismaAdapter(prisma, { provider: 'postgresql' }),
  emailAndPassword: { enabled: true },
  advanced: { cookiePrefix: '09-auth-minimal' },
  hooks: {
    after: createAuthMiddleware(async (ctx) => {
      const { newSession, authCookies, secret } = ctx.context
      if (!newSession) return
      const { name, attributes } = authCookies.sessionToken
      const isHttps = /^https/i.test((await headers()).get('x-forwarded-proto') ?? '')
      await ctx.setSignedCookie(name, newSession.session.token, secret, {
        ...attributes,
        secure: isHttps || attributes.secure,
        maxAge: 365 * 24 * 60 * 60,
      })
    }),
  },
  plugins: [nextCookies()],
})

export async function whoIsAsking() {
  // `headers()` would miss a cookie that this request's action has just set.
  const cookie = (await cookies()).toString()
  const user = (await auth.api.getSession({ headers: new Headers({ cookie }) }))?.user
  return { user, ownerId: `09-auth-minimal:${user?.id ?? 'guest'}` }
}
