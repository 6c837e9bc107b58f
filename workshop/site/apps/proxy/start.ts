import path from 'node:path'
import { startApp, type RunningApp } from '../../../runtime/servers'
import { readEnvironment } from '../../../system/environment'
import { assertPortFree } from '../../../system/ports'
import { listen } from '../../http/listen'
import { createObserver } from '../../inspector/observer'
import type { App } from '../app'
import { createProxy } from './proxy'

type Options = {
  app: App
  /** Only the site's own pages may watch the app. */
  sitePort: number
  databaseUrl: string
  mode?: 'dev' | 'prod'
  onLog?: (text: string) => void
  onRequest?: (answered: Promise<unknown>) => void
}

const PRELOAD = path.join(__dirname, 'slow-database.cjs')

/**
 * Starts an app on a free port, behind a proxy on the app's own. A browser keeps storage for each
 * port, so this way the app has the same state in the site's frame as in a tab of its own.
 */
export async function startWatchedApp(options: Options): Promise<RunningApp> {
  const { app, sitePort, databaseUrl, mode = 'dev', onLog, onRequest } = options
  const { port } = app
  await assertPortFree(port)
  const url = `http://localhost:${port}`
  const withOwnUrl = (log: string) => log.replace(/(?<=(?:Local|Network): +)http:\S+/g, url)

  const observer = await createObserver(app.dir, databaseUrl)
  const own = readEnvironment()
  const env = {
    BETTER_AUTH_URL: own.BETTER_AUTH_URL || url,
    NODE_OPTIONS: `${own.NODE_OPTIONS ?? ''} --require ${JSON.stringify(PRELOAD)}`.trim(),
    ...observer.env,
  }

  let server: RunningApp | undefined
  try {
    let movedTo: number | undefined
    function log(text: string) {
      movedTo = Number(/Local: +http:\S+:(\d+)/.exec(text)?.[1]) || movedTo
      onLog?.(withOwnUrl(text))
    }
    const next = (server = await startApp({ dir: app.dir, mode, databaseUrl, env, onLog: log }))
    // Another program may have taken the port while Next.js started.
    await assertPortFree(port)
    // Next.js takes another free port if it restarts before it has loaded its settings.
    const appPort = () => movedTo ?? next.port
    const proxy = createProxy({ app, appPort, sitePort, observer, onRequest })
    const listener = await listen(proxy, port)
    const exited = next.exited.then(listener.close).then(() => observer.close())
    const stop = () => next.stop().then(() => exited)
    return { url, port, pid: next.pid, log: () => withOwnUrl(next.log()), exited, stop }
  } catch (error) {
    await server?.stop()
    await observer.close()
    throw error
  }
}
