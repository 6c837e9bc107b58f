import { checkDatabaseAddress } from '../../../../shared/server/database-address'
import { openEnvFile } from '../../../system/env-file'

const SETTINGS = /^((DIRECT_)?DATABASE_URL|DATABASE_POOL_SIZE|BETTER_AUTH_(SECRET|URL))$/

/** Adds the files that Next.js reads, in its order, to process.env. The first value wins. */
export function loadSettings(mode: 'development' | 'production'): void {
  for (const file of [`.env.${mode}.local`, '.env.local', `.env.${mode}`, '.env']) {
    const values = openEnvFile(file, SETTINGS).read(process.env)
    for (const [name, value] of Object.entries(values)) process.env[name] ??= value
  }
  // Next.js would otherwise expand the values a second time, and drop what follows a plain $.
  process.env.__NEXT_PROCESSED_ENV = 'true'
}

export function readDatabaseSetting(): string | undefined {
  const url = process.env.DATABASE_URL?.trim()
  if (!url) return undefined
  checkDatabaseAddress(url)
  // `next dev` expands the values again all the same.
  return url.replace(/^.*@/, (credentials) => credentials.replaceAll('$', '%24'))
}
