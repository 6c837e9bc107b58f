import { PrismaPg } from '@prisma/adapter-pg'
import { Refusal } from '../domain/refusal'
import { PrismaClient, type Prisma } from './generated/client'

/** A request hears of a dead or silent database within ten seconds. */
const PATIENCE_MS = 8000
const DEADLINE_MS = 9000
const DEFAULT_POOL_SIZE = 10

export const DATABASE_IS_DOWN = 'The database is not answering. Try again in a moment.'

// `next dev` evaluates this file again on every save. A module variable would open a pool each time.
const cache = globalThis as { workbookPrisma?: PrismaClient }

function poolSize() {
  const size = Number(process.env.DATABASE_POOL_SIZE?.trim() || DEFAULT_POOL_SIZE)
  if (Number.isInteger(size) && size > 0) return size
  throw new Error('DATABASE_POOL_SIZE must be a whole number above 0.')
}

/** Connects on first use, so that `next build` needs no database. */
export function getPrisma() {
  if (!process.env.DATABASE_URL) throw new Error('Set DATABASE_URL to a PostgreSQL address.')

  return (cache.workbookPrisma ??= new PrismaClient({
    adapter: new PrismaPg({
      connectionString: process.env.DATABASE_URL,
      max: poolSize(),
      connectionTimeoutMillis: PATIENCE_MS,
      query_timeout: PATIENCE_MS,
      // A server that vanishes in the middle of a write must not keep the visitor's lock.
      idle_in_transaction_session_timeout: PATIENCE_MS,
    }),
    transactionOptions: { maxWait: PATIENCE_MS, timeout: PATIENCE_MS },
  }))
}

/** Runs work on the database. A fault is logged, and leaves as a plain message with no internals. */
export async function query<T>(work: (prisma: PrismaClient) => Promise<T>): Promise<T> {
  let timer: NodeJS.Timeout | undefined
  // The pool's own time-outs add up when a query hangs and then its rollback does.
  const deadline = new Promise<never>((_resolve, reject) => {
    timer = setTimeout(() => reject(new Error('The database timed out.')), DEADLINE_MS)
  })

  try {
    return await Promise.race([work(getPrisma()), deadline])
  } catch (error) {
    if (error instanceof Refusal) throw error
    console.error(error)
    throw new Refusal('unavailable', DATABASE_IS_DOWN)
  } finally {
    clearTimeout(timer)
  }
}

export type Transaction = Prisma.TransactionClient
