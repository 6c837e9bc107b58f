import { createHash } from 'node:crypto'
import { APP_ID } from '../app-id'
import { query, type Transaction } from './database'
import type { PrismaClient } from './generated/client'
import { openTransaction } from './open-transaction'
import { takeTurn } from './turns'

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

export async function readAs<T>(owner: Owner, work: (prisma: PrismaClient) => Promise<T>) {
  assertOwner(owner)
  return query(work)
}

/**
 * Runs a write in a transaction that holds each owner's lock. One visitor's writes take turns, on
 * any number of servers, so a write can read, check a limit and store without a race.
 */
export async function writeAs<T>(owners: Owner | Owner[], work: (tx: Transaction) => Promise<T>) {
  // A fixed order keeps two transactions from each waiting for the other.
  const inOrder = [owners].flat().sort()
  inOrder.forEach(assertOwner)

  const open = openTransaction.getStore()
  if (open?.owner === inOrder.join()) return work(open.tx)

  async function lockAndWork(tx: Transaction) {
    for (const owner of inOrder) {
      await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${owner}, 0))`
    }
    return work(tx)
  }

  return takeTurn(inOrder.join(), (waitedMs) =>
    query((prisma) => prisma.$transaction(lockAndWork), waitedMs),
  )
}

/** Like `writeAs`, and each write that `work` makes for the same owners joins its transaction. */
export function inOneTransaction<T>(owners: Owner[], work: (tx: Transaction) => Promise<T>) {
  const owner = [...owners].sort().join()
  return writeAs(owners, (tx) => openTransaction.run({ owner, tx }, () => work(tx)))
}
