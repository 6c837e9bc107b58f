import { createHash, randomUUID } from 'node:crypto'

/**
 * For `next.config.ts`: a value that changes when the ids of the Server Actions may have. Next.js
 * derives those ids from its encryption key, which a build may generate anew unless one is set.
 */
export function buildStamp() {
  // A new value on each start would empty the compiler's cache.
  if (process.env.NODE_ENV !== 'production') return 'development'

  const key = process.env.NEXT_SERVER_ACTIONS_ENCRYPTION_KEY || randomUUID()
  return createHash('sha256').update(`build-stamp:${key}`).digest('hex').slice(0, 16)
}
