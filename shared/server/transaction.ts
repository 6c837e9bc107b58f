import { AsyncLocalStorage } from 'node:async_hooks'
import { getDatabase, TIME_LIMIT_MS } from './database'
import { Prisma } from './generated/client'
import { ownerOf } from './owner-check'
import { withTimeLimit } from './query'

export type Transaction = Prisma.TransactionClient

/** `locked` holds the owners whose locks this transaction has taken. */
type Open = { client: object; locked: Set<string> }

const storage = new AsyncLocalStorage<Open>()

/** The transaction that the calling code runs in, if any. */
export const currentTransaction = () => storage.getStore()

/** Stores all that `work` writes, or none of it. One time limit covers the whole. */
export function transaction<T>(work: (open: Open) => Promise<T>, turn?: Promise<unknown>) {
  return withTimeLimit(turn, (willStore) => {
    const { prisma, serverTimeouts } = getDatabase()
    // With these, PostgreSQL frees the transaction's locks even if the network has failed.
    const limits = Object.entries(serverTimeouts).map(
      ([name, ms = TIME_LIMIT_MS]) => Prisma.sql`set_config(${name}, ${String(ms)}, true)`,
    )
    const checked = prisma.$extends({
      query: {
        async $allOperations({ args, query }) {
          ownerOf(args)
          return query(args)
        },
      },
    })

    return checked.$transaction(async (client) => {
      await client.$executeRaw`SELECT ${Prisma.join(limits)}`
      const open = { client, locked: new Set<string>() }
      const result = await storage.run(open, work, open)
      willStore()
      return result
    })
  })
}
