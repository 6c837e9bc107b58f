import path from 'node:path'
import type { Client } from 'pg'
import { ROOT } from '../../system/paths'
import { readTextFile } from '../../system/text-file'
import { inTransaction } from './transaction'

/** Fills the catalogue once. After that it is the learner's, to edit or to empty. */
export function seedCatalogue(client: Client, schema = 'public'): Promise<void> {
  return inTransaction(client, schema, async () => {
    // The seed moves the sequence, so an emptied catalogue is told apart from a new one.
    const { rowCount } = await client.query(
      `SELECT FROM "Product_id_seq"
       WHERE last_value = 1 AND NOT is_called AND NOT EXISTS (SELECT FROM "Product")`,
    )
    if (rowCount === 0) return

    const { rows } = await client.query<{ id: number }>(
      `INSERT INTO "Product" (id, slug, name, description, "priceCents")
       SELECT id, slug, name, description, "priceCents"
       FROM json_populate_recordset(NULL::"Product", $1) RETURNING id`,
      [readTextFile(path.join(ROOT, 'prisma', 'catalogue.json'))],
    )
    // Unlike setval, this is undone together with the insert.
    const next = Math.max(0, ...rows.map(({ id }) => id)) + 1
    await client.query(`ALTER SEQUENCE "Product_id_seq" RESTART WITH ${next}`)
  })
}
