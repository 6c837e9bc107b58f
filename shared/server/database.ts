import { PrismaPg } from '@prisma/adapter-pg'
import { escapeIdentifier } from 'pg'
import { readDatabaseUrl } from './database-url'
import { Prisma, PrismaClient } from './generated/client'

export const TIME_LIMIT_MS = 8000

function connect() {
  const settings = readDatabaseUrl(process.env.DATABASE_URL, process.env.DATABASE_POOL_SIZE)
  const { connection, poolSize, schema = 'public', timeouts, serverTimeouts } = settings
  for (const warning of settings.warnings) console.warn(warning)

  const pool = {
    ...connection,
    // pg sends these as it connects, which PgBouncer rejects.
    ...(!settings.isPgBouncer && serverTimeouts),
    max: poolSize,
    connectionTimeoutMillis: timeouts.connect_timeout ?? TIME_LIMIT_MS,
    // Replaces a connection that has gone silent. With `pipeline`, pg closes it at this timeout.
    // Without, it would go back to the pool, and the next request would commit its transaction.
    query_timeout: timeouts.query_timeout ?? 30_000,
    pipeline: true,
  }
  const prisma = new PrismaClient({
    adapter: new PrismaPg(pool, { schema }),
    // Later than the time limit of query.ts, which knows whether a write may have been stored.
    transactionOptions: { maxWait: 10_000, timeout: 10_000 },
  })
  return { prisma, schema, serverTimeouts }
}

// `next dev` evaluates this file again on every save. A module variable would open a pool each time.
const cache = globalThis as { workbookDatabase?: ReturnType<typeof connect> }

/** Connects on first use, so that `next build` needs no database. */
export const getDatabase = () => (cache.workbookDatabase ??= connect())

/** The client with no time limit or owner check, for a library that makes its own queries. */
export const getPrisma = () => getDatabase().prisma

/** A table's name for raw SQL. Prisma adds the URL's `?schema=` only to SQL that it writes itself. */
export const table = (name: Prisma.ModelName) =>
  Prisma.raw(`${escapeIdentifier(getDatabase().schema)}."${name}"`)
