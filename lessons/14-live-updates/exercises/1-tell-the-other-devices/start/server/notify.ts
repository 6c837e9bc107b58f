import 'server-only'
import { prisma, withLock } from '@shared/server/prisma'

export function notify(payload: string) {
  return prisma.$executeRaw`SELECT pg_notify('changes', ${payload})`
}

/** Runs a write, and names its owners to every server. */
export function writeAndNotify<T>(owners: string[], write: () => Promise<T>) {
  return withLock(owners, async () => {
    const result = await write()
    // TODO 1. Notify each owner, in this transaction.
    return result
  })
}
