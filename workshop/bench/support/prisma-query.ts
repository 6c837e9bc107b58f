import { getPrisma } from '@shared/server/database'
import type { Owner } from '@shared/server/owner'
import { pageTodos } from '@shared/server/todo-pages'
import type { Bench } from '../run'

/** The API's own query, called in this process: Prisma's share of a request, without Next.js. */
export function connectPrisma(bench: Bench) {
  process.env.DATABASE_URL = bench.database.url
  bench.defer(() => getPrisma().$disconnect())
  return (owner: string) => pageTodos(owner as Owner, { filter: 'all', search: '', limit: 1000 })
}
