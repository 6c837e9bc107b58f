import { createHash } from 'node:crypto'
import { APP_ID } from '../app-id'
import type { Transaction } from './database'
import { execute, query, transaction, type Work } from './query'
import { enqueue } from './queue'

/** Whose rows these are. Only the two functions below make one. */
export type Owner = string & { readonly brand: 'Owner' }

/** The token is a credential, so the database holds only its hash. */
export function guestOwner(token: string) {
  return `${APP_ID}:guest:${createHash('sha256').update(token).digest('base64url')}` as Owner
}

export function userOwner(userId: string) {
  return `${APP_ID}:user:${userId}` as Owner
}

// Prisma drops a filter whose value is undefined: `where: { ownerId }` would then match every
// visitor. Types do not exist at run time, so every query passes through this check.
function assertOwner(owner: Owner) {
  if (typeof owner !== 'string' || !owner) throw new Error('A query was made without an owner.')
}

export async function readAs<T>(owner: Owner, work: Work<T>) {
  assertOwner(owner)
  return enqueue(`reads of ${owner}`, 5, (turn) => query(work, turn))
}

/** For a write of one statement. Given a `tx`, it is part of that transaction. */
export async function writeAs<T>(owner: Owner, work: Work<T>, tx?: Transaction) {
  assertOwner(owner)
  return tx ? work(tx) : enqueue(owner, 1, (turn) => execute(work, turn))
}

/**
 * For a write that reads first: a transaction that holds each owner's lock, so that it can check a
 * limit and store without a race, on any number of servers. Pass its `tx` to every write that `work`
 * calls. One without it would wait for this transaction to end.
 */
export async function withLock<T>(owners: Owner | Owner[], work: Work<T>, tx?: Transaction) {
  // A fixed order keeps two transactions from each waiting for the other.
  const inOrder = [owners].flat().sort()
  inOrder.forEach(assertOwner)
  if (tx) return work(tx)

  async function lockAndWork(tx: Transaction) {
    for (const owner of inOrder) {
      await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${owner}, 0))`
    }
    return work(tx)
  }
  return enqueue(inOrder.join(), 1, (turn) => transaction(lockAndWork, turn))
}
