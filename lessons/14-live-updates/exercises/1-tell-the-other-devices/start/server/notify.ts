import 'server-only'
import { prisma, withLock } from '@shared/server/prisma'

/** `pg_notify` is NOTIFY as a function, which can take a parameter. */
export async function notify(payload: string) {
  await prisma.$executeRaw`SELECT pg_notify('changes', ${payload})`
}

/** Runs a write, and names its owners to every server, in one transaction. */
export function writeAndNotify<T>(owners: string[], write: () => Promise<T>) {
  return withLock(owners, async () => {
    const result = await write()
    // TODO 1. Give each owner a new version, with `renewVersion` from @shared/server/version,
    // and notify them.
    return result
  })
}
