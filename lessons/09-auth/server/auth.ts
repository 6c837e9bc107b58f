import 'server-only'
import { prismaAdapter } from 'better-auth/adapters/prisma'
import { isAPIError } from 'better-auth/api'
// The main entry also brings a query builder, which an app on Prisma would compile and never use.
import { betterAuth } from 'better-auth/minimal'
import { nextCookies } from 'better-auth/next-js'
import { APP_ID } from '@shared/app-id'
import { Refusal } from '@shared/domain/refusal'
import { getPrisma, query } from '@shared/server/database'

// Better Auth reads BETTER_AUTH_SECRET and BETTER_AUTH_URL from the environment. Its HTTP handler
// is not mounted: the forms call it on the server, so there is no second way in to guard.
function createAuth() {
  return betterAuth({
    database: prismaAdapter(getPrisma(), { provider: 'postgresql', transaction: true }),
    emailAndPassword: { enabled: true },
    // A session lasts 30 days from signing in. Most checks happen in a render, which could extend
    // its row but not its cookie.
    session: { expiresIn: 30 * 24 * 60 * 60, disableSessionRefresh: true },
    advanced: {
      cookiePrefix: APP_ID,
      // This follows the site's scheme, not NODE_ENV: a production build may be served over HTTP.
      useSecureCookies: process.env.BETTER_AUTH_URL?.startsWith('https:') ?? false,
    },
    telemetry: { enabled: false },
    // Lets a Server Action set the session's cookie.
    plugins: [nextCookies()],
  })
}

// Made on first use, so that `next build` needs neither the database nor the secret.
let auth: ReturnType<typeof createAuth> | undefined

/** Calls Better Auth. If it turns the request down, the visitor is told `refusal` and no more. */
export function callAuth<T>(
  call: (api: ReturnType<typeof createAuth>['api']) => Promise<T>,
  refusal = 'That was refused. Reload the page and try again.',
) {
  return query(() =>
    call((auth ??= createAuth()).api).catch((error: unknown) => {
      throw isAPIError(error) && error.statusCode < 500 ? new Refusal('invalid', refusal) : error
    }),
  )
}
