import 'server-only'
import { prismaAdapter } from 'better-auth/adapters/prisma'
import { isAPIError } from 'better-auth/api'
// The main entry also brings a query builder, which an app on Prisma would compile and never use.
import { betterAuth } from 'better-auth/minimal'
import { APP_ID } from '@shared/app-id'
import { MAX_PASSWORD_LENGTH } from '@shared/domain/accounts'
import { getPrisma } from '@shared/server/database'
import { execute, query } from '@shared/server/query'
import { explainAuthError } from './auth-errors'

// Better Auth reads BETTER_AUTH_SECRET and BETTER_AUTH_URL from the environment. Its HTTP handler
// is not mounted: the forms call it on the server, so there are no HTTP routes to guard as well.
function createAuth() {
  return betterAuth({
    database: prismaAdapter(getPrisma(), { provider: 'postgresql', transaction: true }),
    emailAndPassword: {
      enabled: true,
      // The form's schema sets the limit, in characters. Better Auth counts an emoji as two.
      maxPasswordLength: 2 * MAX_PASSWORD_LENGTH,
    },
    // A session ends after 30 days without use.
    session: { expiresIn: 30 * 24 * 60 * 60 },
    advanced: {
      cookiePrefix: APP_ID,
      // This adds `__Secure-` to the cookie's name. By default it would follow NODE_ENV, though a
      // production build may be served over HTTP.
      useSecureCookies: process.env.BETTER_AUTH_URL?.startsWith('https:') ?? false,
      // By default Better Auth sees 100 of a person's sessions, and `revokeOtherSessions` would
      // report success with the rest still signed in.
      database: { defaultFindManyLimit: 2 ** 31 - 1 },
    },
    telemetry: { enabled: false },
  })
}

// Made on first use, so that `next build` needs neither the database nor the secret.
let auth: ReturnType<typeof createAuth> | undefined

type Call<T> = (api: ReturnType<typeof createAuth>['api']) => Promise<T>

/** An error that the visitor should hear of is thrown as a `Refusal`. */
function run<T>(call: Call<T>) {
  return call((auth ??= createAuth()).api).catch((error: unknown) => {
    throw isAPIError(error) ? explainAuthError(error) : error
  })
}

/** Calls Better Auth for a write, such as signing up. */
export const callAuth = <T>(call: Call<T>) => execute(() => run(call))

/** Calls Better Auth for a read, whose timeout must not say that something may have been saved. */
export const readAuth = <T>(call: Call<T>) => query(() => run(call))
