import { table } from './database'
import { prisma } from './prisma'

/**
 * A short text that differs after any change to this owner's rows. It needs no column of its own:
 * PostgreSQL keeps in `xmin` the id of the transaction that last wrote each row.
 */
export async function readVersion(owner: string) {
  const [{ version }] = await prisma.$queryRaw<[{ version: string }]>`
      SELECT md5(coalesce(string_agg(writer, ',' ORDER BY writer), '')) AS version FROM (
        SELECT xmin::text AS writer FROM ${table('Counter')} WHERE "ownerId" = ${owner}
        UNION ALL SELECT xmin::text FROM ${table('CartItem')} WHERE "ownerId" = ${owner}
        UNION ALL SELECT xmin::text FROM ${table('Todo')} WHERE "ownerId" = ${owner}
      ) AS written`
  return version
}
