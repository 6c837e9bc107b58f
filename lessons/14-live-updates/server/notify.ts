import 'server-only'
import type { Transaction } from '@shared/server/database'
import { withLock, type Owner } from '@shared/server/owner'

export function notify(database: Transaction, payload: string) {
  return database.$executeRaw`SELECT pg_notify('changes', ${payload})`
}

/**
 * Runs a write, and names its owners to every server. PostgreSQL delivers a notification when its
 * transaction commits, so nobody hears of a write that was refused, or reads before it is stored.
 */
export function writeAndNotify<T>(owners: Owner[], write: (tx: Transaction) => Promise<T>) {
  return withLock(owners, async (tx) => {
    const result = await write(tx)
    for (const owner of owners) await notify(tx, owner)
    return result
  })
}
