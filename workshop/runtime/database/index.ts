import { chmodSync, mkdirSync, mkdtempSync } from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { readSettings } from '../../system/settings'
import { setUpSchema } from './schema'
import { joinServer } from './join'

export type Database = { url: string; close(): Promise<void> }

async function openEmbedded(home: string, throwaway: boolean): Promise<Database> {
  const database = await joinServer(home, throwaway)
  try {
    await setUpSchema(database.url, 'built-in')
    return database
  } catch (error) {
    await database.close()
    throw error
  }
}

/** The learner's database: started, migrated and seeded. */
export async function openDatabase({ databaseUrl, home } = readSettings()): Promise<Database> {
  if (!databaseUrl) return openEmbedded(home, false)
  await setUpSchema(databaseUrl, 'external')
  return { url: databaseUrl, close: async () => {} }
}

/**
 * A migrated and seeded database on a server of its own. It is deleted when this process closes it
 * or ends, and so is the `scratch` folder.
 */
export async function openTestDatabase(): Promise<Database & { scratch: string }> {
  const home = mkdtempSync(path.join(os.tmpdir(), 'state-workbook-test-'))
  // Under root, PostgreSQL runs as another user, who has to pass through this folder.
  chmodSync(home, 0o711)
  const scratch = path.join(home, 'scratch')
  mkdirSync(scratch)
  return { ...(await openEmbedded(home, true)), scratch }
}
