import 'server-only'
import type { Transaction } from '@shared/server/database'
import { withLock, type Owner } from '@shared/server/owner'

export function notify(database: Transaction, payload: string) {
  return database.$executeRaw`SELECT pg_notify('changes', ${payload})`
}

/** Runs a write, and names its owners to every server. */
export function writeAndNotify<T>(owners: Owner[], write: (tx: Transaction) => Promise<T>) {
  return withLock(owners, async (tx) => {
    const result = await write(tx)
    // TODO 1. Notify each owner, in this transaction.
    return result
  })
}
