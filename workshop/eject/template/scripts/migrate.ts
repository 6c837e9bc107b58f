import { inMigrationSession } from '../../../runtime/database/migration-session'
import { applyMigrations, listMigrations } from '../../../runtime/database/migrations'
import { assertOwnSchema, claimSchema, readContents } from '../../../runtime/database/schema-owner'
import { readDatabaseUrl } from './connection'
import project from './project.json'

/** Applies each new migration, unless the database is another project's. */
export async function migrate(url: string, kind: 'built-in' | 'external', signal: AbortSignal) {
  const { connection, schema = 'public' } = readDatabaseUrl(url)
  const advice = "Set DATABASE_URL to this project's own database, or to an empty one."
  const migrations = listMigrations()

  await inMigrationSession({ connection, kind, advice, signal }, async (client) => {
    if (kind === 'external')
      assertOwnSchema(await readContents(client, schema), project.databaseOwner, migrations)
    const applied = await applyMigrations(client, migrations, schema)
    await claimSchema(client, schema, project.databaseOwner)
    for (const name of applied) console.log(`Applied the migration ${name}`)
  })
}
