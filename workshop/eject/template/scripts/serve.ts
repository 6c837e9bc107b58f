// The commands that use the database: dev, preview, start and migrate. Further arguments go to Next.js.
import { errorMessage } from '../../../system/errors'
import { build, needsBuild } from './build'
import { openLocalDatabase } from './local-database'
import { migrate } from './migrate'
import { runNext } from './next'
import project from './project.json'
import { readSecret } from './secrets'
import { loadSettings, readDatabaseSetting } from './settings'
import { stopSignal } from './stop-signal'

const [command = '', ...args] = process.argv.slice(2)
const stop = stopSignal()

/** Runs `work` with the settings that suit this machine. Without `url`, it starts a database. */
async function runLocally(url: string | undefined, work: () => Promise<void>) {
  for (const name of project.secretSettings) process.env[name] ||= readSecret('auth-secret')
  const origin = `http://localhost:${process.env.PORT || 3000}`
  for (const name of project.originSettings) process.env[name] ||= origin

  const database = url ? { url, close: async () => {} } : await openLocalDatabase()
  process.env.DATABASE_URL = database.url
  if (!url) process.env.DIRECT_DATABASE_URL = ''
  try {
    await migrate(database.url, url ? 'external' : 'built-in', stop)
    await work()
  } finally {
    await database.close()
  }
}

/** A container would lose a database or a secret that was made here, at its next deploy. */
async function migrateForProduction(secrets: string[]) {
  const url = readDatabaseSetting()
  const missing = ['DATABASE_URL', ...secrets].filter((name) => !process.env[name]?.trim())
  if (!url || missing.length > 0) {
    throw new Error(
      `npm ${command === 'start' ? 'start' : `run ${command}`} is for production, and needs ${missing.join(' and ')}, in the environment or in .env. To run the app on this machine with no settings, on the database in .data, use "npm run preview".`,
    )
  }
  process.env.DATABASE_URL = url
  await migrate(url, 'external', stop)
}

const COMMANDS: Record<string, () => Promise<void>> = {
  dev: () => runLocally(readDatabaseSetting(), () => runNext(['dev', ...args], stop)),

  preview() {
    if (process.env.DATABASE_URL) console.log('A preview uses .data, and not DATABASE_URL.')
    const isStale = needsBuild()
    return runLocally(undefined, async () => {
      if (isStale) await build(stop)
      await runNext(['start', ...args], stop)
    })
  },

  async start() {
    await migrateForProduction(project.secretSettings)
    await runNext(['start', ...args], stop)
  },

  async migrate() {
    await migrateForProduction([])
    console.log('The database is up to date.')
  },
}

async function main() {
  const run = COMMANDS[command]
  if (!run) throw new Error(`Name one of these commands: ${Object.keys(COMMANDS).join(', ')}.`)
  loadSettings(command === 'dev' ? 'development' : 'production')
  await run()
}

main().catch((error: unknown) => {
  console.error(stop.aborted ? 'Stopped.' : errorMessage(error))
  process.exit(1)
})
