import 'server-only'
import { prisma, withLock } from '@shared/server/prisma'

export function notify(payload: string) {
  return prisma.$executeRaw`SELECT pg_notify('changes', ${payload})`
}

/**
 * Runs a write, and names its owners to every server. PostgreSQL delivers a notification when its
 * transaction commits, so nobody hears of a write that was refused, or reads before it is stored.
 */
export function writeAndNotify<T>(owners: string[], write: () => Promise<T>) {
  return withLock(owners, async () => {
    const result = await write()
    for (const owner of owners) await notify(owner)
    return result
  })
}
