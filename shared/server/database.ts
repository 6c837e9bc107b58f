import { Refusal } from '../domain/refusal'
import { createAdapter } from './database-pool'
import { readDatabaseUrl } from './database-url'
import { PrismaClient, type Prisma } from './generated/client'
import { Deadline, LONGEST_WAIT_MS } from './guards/endless-wait'

export const DATABASE_IS_DOWN = 'The database is not answering. Try again in a moment.'
export const SAVE_IS_UNCONFIRMED =
  'The database did not confirm the change, so it may have been saved. Reload to check.'

// `next dev` evaluates this file again on every save. A module variable would open a pool each time.
const cache = globalThis as { workbookPrisma?: PrismaClient }

function createPrisma() {
  const settings = readDatabaseUrl(process.env.DATABASE_URL, process.env.DATABASE_POOL_SIZE)
  for (const warning of settings.warnings) console.warn(warning)

  return new PrismaClient({
    adapter: createAdapter(settings),
    // Prisma's own timeouts do not stop a statement, so they are set to come after the deadline.
    transactionOptions: { maxWait: LONGEST_WAIT_MS, timeout: LONGEST_WAIT_MS },
  })
}

/** Connects on first use, so that `next build` needs no database. */
export function getPrisma() {
  return (cache.workbookPrisma ??= createPrisma())
}

/**
 * Runs work on the database, under one deadline for all of its statements. A lost connection or a
 * timeout becomes a message for the visitor. Any other error is a bug, and is thrown as it is.
 */
export async function query<T>(work: (prisma: PrismaClient) => Promise<T>, waitedMs = 0) {
  const deadline = new Deadline(waitedMs)
  try {
    return await deadline.run(() => work(getPrisma()))
  } catch (error) {
    if (error instanceof Refusal) throw error
    console.error(error)
    if (!deadline.outage) throw error
    throw new Refusal(
      'unavailable',
      deadline.hasSentCommit ? SAVE_IS_UNCONFIRMED : DATABASE_IS_DOWN,
    )
  }
}

export type Transaction = Prisma.TransactionClient
