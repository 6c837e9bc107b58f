import { nextCookies } from 'better-auth/next-js'

/**
 * `nextCookies`, except that reading a session changes no cookie. Better Auth deletes the cookie of
 * an expired session, and Next.js renders the page again after an action that changed a cookie.
 * The guest's page would then replace the form that holds the unsaved text.
 */
export function nextCookiesExceptOnRead() {
  const plugin = nextCookies()
  const matcher = ({ path }: { path?: string }) => path !== '/get-session'
  const after = plugin.hooks.after.map((hook) => ({ ...hook, matcher }))
  return { ...plugin, hooks: { ...plugin.hooks, after } }
}
