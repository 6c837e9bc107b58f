import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { tryLock } from '../../bootstrap/lock.cjs'
import { type Environment, readEnvironment } from '../../system/environment'
import { errorMessage, UserError } from '../../system/errors'
import { ROOT } from '../../system/paths'
import { assertPortFree, LOOPBACK } from '../../system/ports'
import { startTool } from '../../system/run-tool'
import { readSecret } from '../../system/secrets'
import { readSettings } from '../../system/settings'
import { prepare } from '../setup'
import { claimBuild, type DistClaim } from './build'
import { trimDevCaches } from './dev-caches'
import { OUTPUT_FOLDER } from './output-folder'

export type AppOptions = {
  dir: string
  mode: 'dev' | 'prod'
  /** By default the operating system chooses one. */
  port?: number
  databaseUrl: string
  env?: Environment
  onLog?: (text: string) => void
}

export type RunningApp = {
  url: string
  port: number
  pid: number
  /** The latest output, without colours. */
  log(): string
  exited: Promise<void>
  stop(): Promise<void>
}

const LOG_LIMIT = 100_000

const urlOn = (port?: number) => (port ? `http://localhost:${port}` : 'http://localhost')

// With the server's Fast Refresh, a module that gains an import of the database loses its exports
// until a restart. Without it, a save loads the server's modules afresh.
const DEV = ['dev', '--no-server-fast-refresh']

const RELOAD_ON_SAVE = path.join(ROOT, 'workshop/runtime/servers/browser/reload-on-save.ts')

/** The scripts that a dev server adds to its pages: ours, and those that the caller names. */
function clientScripts(dir: string, env: Environment = {}): Environment {
  const own = path.relative(dir, RELOAD_ON_SAVE).replaceAll(path.sep, '/')
  return { WORKBOOK_CLIENT_SCRIPT: [own, env.WORKBOOK_CLIENT_SCRIPT].filter(Boolean).join() }
}

/** Locks the first output folder that no dev server is using, so that most starts reuse a cache. */
export async function claimDevFolder(dir: string): Promise<DistClaim> {
  await prepare()
  for (let slot = 1; ; slot++) {
    const distDir = `${OUTPUT_FOLDER}/dev-${slot}`
    const release = await tryLock(path.join(dir, distDir))
    if (release) return { distDir, release }
  }
}

/** Starts an app on loopback and resolves once it takes requests. */
export async function startApp(options: AppOptions): Promise<RunningApp> {
  const dir = path.resolve(ROOT, options.dir)
  const dev = options.mode === 'dev'
  if (options.port) await assertPortFree(options.port)

  const own = readEnvironment()
  const secret = own.BETTER_AUTH_SECRET || (await readSecret(readSettings().home, 'auth-secret'))
  const { distDir, release } = await (dev ? claimDevFolder(dir) : claimBuild(dir))

  let log = ''
  let onReady = () => {}
  const ready = new Promise<boolean>((resolve) => (onReady = () => resolve(true)))
  const server = startTool(
    'next',
    [...(dev ? DEV : ['start']), dir, '-H', LOOPBACK, '-p', String(options.port ?? 0)],
    {
      env: {
        ...own,
        NODE_ENV: dev ? 'development' : 'production',
        WORKBOOK_DIST_DIR: distDir,
        DATABASE_URL: options.databaseUrl,
        // That setting names the database of DATABASE_URL, and a test has another.
        DIRECT_DATABASE_URL:
          options.databaseUrl === own.DATABASE_URL ? own.DIRECT_DATABASE_URL : '',
        BETTER_AUTH_SECRET: secret,
        // Better Auth needs the port only for links in emails, which no lesson sends.
        BETTER_AUTH_URL: own.BETTER_AUTH_URL || urlOn(options.port),
        ...options.env,
        ...(dev && clientScripts(dir, options.env)),
      },
      onOutput(text) {
        // Next.js prints 127.0.0.1, but cookies and sign-in are set up for localhost.
        const plain = stripVTControlCharacters(text).replaceAll(
          `http://${LOOPBACK}:`,
          `${urlOn()}:`,
        )
        log = (log + plain).slice(-LOG_LIMIT)
        options.onLog?.(plain)
        if (plain.includes('Ready in')) onReady()
      },
    },
  )
  const exited = server.exited.then(release)

  if (!(await Promise.race([ready, exited]))) {
    // Another program can take the port between the check and the start.
    if (options.port) await assertPortFree(options.port)
    throw new UserError(`${log}\n${path.relative(ROOT, dir)} did not start.`)
  }

  if (dev) {
    trimDevCaches().catch((error) => console.error(`An old cache stays: ${errorMessage(error)}`))
  }

  async function stop() {
    server.kill()
    await exited
  }
  const port = Number(/Local: +http:\/\/localhost:(\d+)/.exec(log)?.[1])
  return { url: urlOn(port), port, pid: server.pid, log: () => log, exited, stop }
}
