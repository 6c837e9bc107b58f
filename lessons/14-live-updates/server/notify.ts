import 'server-only'
import { prisma, withLock } from '@shared/server/prisma'
import { renewVersion } from '@shared/server/version'

/** `pg_notify` is NOTIFY as a function, which can take a parameter. */
export async function notify(payload: string) {
  await prisma.$executeRaw`SELECT pg_notify('changes', ${payload})`
}

/**
 * Runs a write, and names its owners to every server, in one transaction. PostgreSQL delivers a
 * notification at the commit, so nobody hears of a rejected write, or reads before it is stored.
 */
export function writeAndNotify<T>(owners: string[], write: () => Promise<T>) {
  return withLock(owners, async () => {
    const result = await write()
    for (const owner of owners) {
      await renewVersion(owner)
      await notify(owner)
    }
    return result
  })
}
