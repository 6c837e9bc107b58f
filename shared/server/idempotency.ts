import { Refusal } from '../domain/refusal'
import { table } from './database'
import { prisma, withLock } from './prisma'

export const KEY_LIFETIME_MS = 30 * 24 * 60 * 60 * 1000

const KEY_IS_TAKEN = 'This Idempotency-Key was used for another request. Give each write its own.'

type Answer = { status: number; location: string | null; body: string }

/**
 * Runs `write` unless this owner's key has an answer already. The write and its answer are stored
 * in one transaction, so no crash leaves one without the other. If `write` throws, neither is.
 */
export function withIdempotencyKey(
  ownerId: string,
  { key, fingerprint }: { key: string; fingerprint: string },
  write: () => Promise<Answer>,
) {
  // A repeat that arrives during the first request waits here, for the owner's lock.
  return withLock(ownerId, async (): Promise<Answer> => {
    const where = { ownerId_key: { ownerId, key } }
    const oldest = new Date(Date.now() - KEY_LIFETIME_MS)
    const first = await prisma.idempotencyKey.findUnique({ where })
    if (first && first.createdAt >= oldest) {
      if (first.fingerprint !== fingerprint) throw new Refusal('invalid', KEY_IS_TAKEN)
      return { status: first.status, location: first.location, body: first.body }
    }

    await prisma.$executeRaw`SAVEPOINT before_write`
    const answer = await write()
    // A refusal is recorded too, so that a repeat cannot store what the visitor saw taken back.
    if (answer.status >= 400) await prisma.$executeRaw`ROLLBACK TO SAVEPOINT before_write`

    const row = { ...answer, fingerprint, createdAt: new Date() }
    await prisma.idempotencyKey.upsert({ where, create: { ownerId, key, ...row }, update: row })
    await deleteKeysBefore(oldest)
    return answer
  })
}

/** Any owner's, since a guest may never return. A few at a time, and without waiting for a lock. */
function deleteKeysBefore(oldest: Date) {
  return prisma.$executeRaw`
    DELETE FROM ${table('IdempotencyKey')} WHERE ("ownerId", key) IN (
      SELECT "ownerId", key FROM ${table('IdempotencyKey')} WHERE "createdAt" < ${oldest}
      ORDER BY "createdAt" LIMIT 20 FOR UPDATE SKIP LOCKED)`
}
