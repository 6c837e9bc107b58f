// Runs `next dev` or `next start` on a migrated database: DATABASE_URL, or else the embedded one.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { loadEnvConfig } from '@next/env'
import { setAuthDefaults } from './auth-defaults'
import { startEmbeddedPostgres } from './embedded-postgres'
import { migrate } from './migrate'
import { stopSignal } from './stop-signal'

const STOP_TIMEOUT_MS = 5000

async function runNext(args: string[], databaseUrl: string, stop: AbortSignal) {
  const next = spawn(process.execPath, [require.resolve('next/dist/bin/next'), ...args], {
    env: { ...process.env, DATABASE_URL: databaseUrl },
    stdio: 'inherit',
  })
  stop.addEventListener('abort', () => {
    next.kill()
    // Next.js waits for every open request, and a stream may never end.
    setTimeout(() => next.kill('SIGKILL'), STOP_TIMEOUT_MS).unref()
  })
  const [code] = await once(next, 'exit')
  if (!stop.aborted) process.exitCode = code ?? 1
}

async function serve(args: string[]) {
  loadEnvConfig(process.cwd(), args[0] === 'dev')
  setAuthDefaults()

  const stop = stopSignal()
  const url = process.env.DATABASE_URL?.trim()
  if (url && !/^postgres(ql)?:\/\//i.test(url)) {
    throw new Error('DATABASE_URL must look like postgresql://user:password@host:5432/database.')
  }
  const database = url ? { url, close: async () => {} } : await startEmbeddedPostgres()
  try {
    await migrate(database.url, stop)
    if (!stop.aborted) await runNext(args, database.url, stop)
  } finally {
    await database.close()
  }
}

serve(process.argv.slice(2)).catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error)
  process.exit(1)
})
