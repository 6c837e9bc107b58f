// `prisma migrate deploy`, through pg. Prisma's own needs an engine that is a separate download.
import { createHash, randomUUID } from 'node:crypto'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import type { Client } from 'pg'
import { errorMessage, UserError } from '../../system/errors'
import { ROOT } from '../../system/paths'
import { readTextFile } from '../../system/text-file'
import { inTransaction } from './transaction'

export type Migration = { name: string; sql: string; checksum: string }

// Prisma's own table, so that `prisma migrate dev` can carry on from here.
const HISTORY_TABLE = `
  CREATE TABLE IF NOT EXISTS "_prisma_migrations" (
    "id" VARCHAR(36) PRIMARY KEY NOT NULL,
    "checksum" VARCHAR(64) NOT NULL,
    "finished_at" TIMESTAMPTZ,
    "migration_name" VARCHAR(255) NOT NULL,
    "logs" TEXT,
    "rolled_back_at" TIMESTAMPTZ,
    "started_at" TIMESTAMPTZ NOT NULL DEFAULT now(),
    "applied_steps_count" INTEGER NOT NULL DEFAULT 0
  )`

export function listMigrations(): Migration[] {
  const folder = path.join(ROOT, 'prisma', 'migrations')
  return readdirSync(folder)
    .sort()
    .flatMap((name) => {
      const file = path.join(folder, name, 'migration.sql')
      if (!existsSync(file)) return []
      const checksum = createHash('sha256').update(readFileSync(file)).digest('hex')
      return { name, checksum, sql: readTextFile(file) }
    })
}

async function apply(client: Client, { name, sql, checksum }: Migration) {
  try {
    await inTransaction(client, async () => {
      await client.query(sql)
      await client.query(
        `INSERT INTO "_prisma_migrations" (id, checksum, migration_name, finished_at, applied_steps_count)
         VALUES ($1, $2, $3, clock_timestamp(), 1)`,
        [randomUUID(), checksum, name],
      )
    })
  } catch (error) {
    throw new UserError(
      `The migration ${name} failed and was undone: ${errorMessage(error)}. Mend it, or set DATABASE_URL to an empty database.`,
    )
  }
}

export async function applyMigrations(client: Client, migrations = listMigrations()) {
  await client.query(HISTORY_TABLE)
  const { rows } = await client.query<{ name: string; checksum: string; finished: boolean }>(
    `SELECT migration_name AS name, checksum, finished_at IS NOT NULL AS finished
     FROM "_prisma_migrations" WHERE rolled_back_at IS NULL`,
  )

  for (const migration of migrations) {
    const record = rows.find(({ name }) => name === migration.name)
    if (!record) {
      await apply(client, migration)
    } else if (!record.finished) {
      throw new UserError(
        `Prisma left the migration ${migration.name} unfinished. Settle it with: npx prisma migrate resolve`,
      )
    } else if (record.checksum !== migration.checksum) {
      console.error(
        `The migration ${migration.name} was edited after it was applied, and is not run again. Put the change in a new migration.`,
      )
    }
  }
}
