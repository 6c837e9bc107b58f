import { storeTodos } from '../../contract/seed'
import type { Bench } from '../run'
import { newVisitor } from './visitor'

/** Adds a thousand other visitors with a hundred todos each, mixed as they would have arrived. */
export const addOtherVisitors = ({ sql }: Bench) =>
  sql(`INSERT INTO "Todo" ("ownerId", id, title, "foldedTitle")
       SELECT 'other:guest:' || md5((n % 1000)::text), gen_random_uuid(), 'Other ' || n, 'other ' || n
       FROM generate_series(1, 100000) n
       WHERE NOT EXISTS (SELECT FROM "Todo" WHERE "ownerId" LIKE 'other:%')`)

/** The Cookie header of a new guest who has `count` todos. */
export async function guestWithTodos(bench: Bench, url: string, count: number) {
  const visitor = await newVisitor(bench, url)
  await storeTodos(visitor, count, bench.sql)
  const cookies = await visitor.page.context().cookies()
  await visitor.close()
  return cookies.map(({ name, value }) => `${name}=${value}`).join('; ')
}
