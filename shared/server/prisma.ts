import { getPrisma } from './database'
import { assertOwner, ownerOf } from './owner-check'
import { execute, query } from './query'
import { enqueue } from './queue'
import { currentTransaction, transaction, type Transaction } from './transaction'

function isRead(operation: string, args: string[] | { sql: string }) {
  if (!operation.startsWith('$queryRaw')) return /^(find|count|aggregate|groupBy)/.test(operation)
  return /^\s*select\b/i.test(String(Array.isArray(args) ? args[0] : args.sql))
}

/** Outside a transaction, each query waits for its owner's turn and has a time limit of its own. */
function extend(client: ReturnType<typeof getPrisma>) {
  return client.$extends({
    query: {
      async $allOperations({ operation, args, query: run }) {
        const owner = ownerOf(args)
        const work = () => run(args)
        return isRead(operation, args)
          ? enqueue(owner && `reads of ${owner}`, 5, (turn) => query(work, turn))
          : enqueue(owner, 1, (turn) => execute(work, turn))
      },
    },
  })
}

const extended = new WeakMap<object, object>()

function currentClient() {
  const client = getPrisma()
  if (!extended.has(client)) extended.set(client, extend(client))
  return currentTransaction()?.client ?? extended.get(client)!
}

type Client = Omit<Transaction, '$transaction'> & {
  $transaction<T>(work: (tx: Transaction) => Promise<T>): Promise<T>
}

function $transaction(work: unknown, options: unknown) {
  if (typeof work === 'function' && !options) return transaction(() => work(prisma))
  throw new Error('prisma.$transaction takes only a function here: no array, and no options.')
}

/**
 * Prisma's client. It connects on first use, so `next build` needs no database. Inside `withLock`
 * or `$transaction` it is that transaction, also in the functions that are called from there.
 */
export const prisma = new Proxy({} as Client, {
  get(_target, name) {
    if (name === '$transaction' && !currentTransaction()) return $transaction
    const client = currentClient()
    const value: unknown = Reflect.get(client, name)
    return typeof value === 'function' ? value.bind(client) : value
  },
})

/**
 * For a write that reads first: a transaction that holds each owner's lock, so that it can check a
 * limit and store without a race, on any number of servers. Inside another, it joins that one.
 */
export async function withLock<T>(owners: string | string[], work: () => Promise<T>) {
  // A fixed order keeps two transactions from each waiting for the other.
  const inOrder = [owners].flat().sort()
  inOrder.forEach(assertOwner)

  async function lockAndWork({ locked }: { locked: Set<string> }) {
    for (const owner of inOrder.filter((owner) => !locked.has(owner))) {
      await prisma.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${owner}, 0))`
      locked.add(owner)
    }
    return work()
  }

  const outer = currentTransaction()
  if (outer) return lockAndWork(outer)
  return enqueue(inOrder.join(), 1, (turn) => transaction(lockAndWork, turn))
}
