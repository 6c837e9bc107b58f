import { existsSync, readFileSync } from 'node:fs'
import { defineConfig } from 'prisma/config'
import { urlForPrisma } from '../../runtime/database/prisma-url'
import { loadSettings } from './scripts/settings'

// Prisma downloads its schema engine before any command, and fails where a network blocks that.
// `generate` never runs the engine, so any executable can stand in for it. It needs no settings.
if (process.argv.includes('generate')) process.env.PRISMA_SCHEMA_ENGINE_BINARY ??= process.execPath
else loadSettings(process.env.NODE_ENV === 'production' ? 'production' : 'development')

// The embedded PostgreSQL writes its address here when it starts.
const EMBEDDED_URL = '.data/database-url'
const embeddedUrl = existsSync(EMBEDDED_URL) ? readFileSync(EMBEDDED_URL, 'utf8') : undefined

export default defineConfig({
  schema: 'prisma/schema.prisma',
  migrations: { path: 'prisma/migrations' },
  datasource: { url: urlForPrisma(process.env.DATABASE_URL?.trim()) || embeddedUrl },
})
