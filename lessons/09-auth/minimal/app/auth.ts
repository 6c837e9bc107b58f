import { betterAuth } from 'better-auth/minimal'
import { prismaAdapter } from 'better-auth/adapters/prisma'
import { nextCookies } from 'better-auth/next-js'
import { cookies } from 'next/headers'
import { prisma } from './db'

export const auth = betterAuth({
  database: prismaAdapter(prisma, { provider: 'postgresql' }),
  emailAndPassword: { enabled: true },
  advanced: { cookiePrefix: '09-auth-minimal' },
  plugins: [nextCookies()],
})

export async function whoIsAsking() {
  // `headers()` would miss a cookie that this request's action has just set.
  const headers = new Headers({ cookie: (await cookies()).toString() })
  const user = (await auth.api.getSession({ headers }))?.user
  return { user, ownerId: `09-auth-minimal:${user?.id ?? 'guest'}` }
}
