import path from 'node:path'
import { readDatabaseUrl } from '../../../shared/server/database-url'
import { UserError } from '../../system/errors'
import { ROOT } from '../../system/paths'
import { explainFailure } from './explain-failure'
import { adoptPublicRows } from './ignored-schema'
import { inMigrationSession } from './migration-session'
import { applyMigrations, listMigrations } from './migrations'
import { assertOwnSchema, readContents } from './schema-owner'
import { seedCatalogue } from './seed'
import { withEjectedOwner, WORKBOOK } from './workbook-owner'

const ADVICE = 'Correct DATABASE_URL, or unset it to use the built-in database.'

function readUrl(url: string) {
  try {
    return readDatabaseUrl(url)
  } catch (error) {
    throw new UserError(explainFailure(error, ADVICE))
  }
}

/** Brings a database up to date: every migration, then the catalogue. */
export async function setUpSchema(url: string, kind: 'built-in' | 'external'): Promise<void> {
  const { connection, schema = 'public', warnings } = readUrl(url)
  for (const warning of warnings) console.error(warning)
  const migrations = listMigrations(path.join(ROOT, 'prisma', 'migrations'))

  await inMigrationSession({ kind, connection, advice: ADVICE }, async (client) => {
    if (kind === 'external') {
      assertOwnSchema(withEjectedOwner(await readContents(client, schema)), WORKBOOK, migrations)
    }
    await applyMigrations(client, migrations, schema)
    await adoptPublicRows(client, schema)
    await seedCatalogue(client, schema)
  })
}
