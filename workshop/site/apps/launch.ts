import { once } from 'node:events'
import type { Launch } from './pool'
import { startWatchedApp } from './proxy/start'

type Options = { sitePort: number; databaseUrl: () => Promise<string>; mode?: 'dev' | 'prod' }

export function launchWith({ sitePort, databaseUrl, mode }: Options): Launch {
  return async (app, { signal, onStep, onLog, onRequest }) => {
    const url = await databaseUrl()
    signal.throwIfAborted()

    onStep('server')
    const server = await startWatchedApp({
      app,
      sitePort,
      databaseUrl: url,
      mode,
      onLog,
      onRequest,
    })

    // Any status counts as started. A page that does not compile shows Next.js's error overlay,
    // and recovers when the file is saved.
    onStep('page')
    try {
      const page = await fetch(server.url, { signal, redirect: 'manual' })
      // Aborted in the middle of a compressed body, Node.js 20's fetch may never settle.
      signal.throwIfAborted()
      await Promise.race([page.arrayBuffer(), once(signal, 'abort')])
      return server
    } catch (cause) {
      await server.stop()
      throw new Error('Its server stopped before it had served a page.', { cause })
    }
  }
}
