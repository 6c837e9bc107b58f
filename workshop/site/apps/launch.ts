import { once } from 'node:events'
import { setTimeout as delay } from 'node:timers/promises'
import type { Launch } from './pool'
import { NO_ANSWER_HEADER } from './proxy/forward'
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

    onStep('page')
    try {
      await untilFirstPage(server.url, signal)
      return server
    } catch (cause) {
      await server.stop()
      throw new Error('Its server stopped before it had served a page.', { cause })
    }
  }
}

/**
 * Any status from the app counts. A page that does not compile shows Next.js's error overlay, and
 * recovers when the file is saved.
 */
async function untilFirstPage(url: string, signal: AbortSignal) {
  for (;;) {
    const page = await fetch(url, { signal, redirect: 'manual' })
    // Aborted in the middle of a compressed body, Node.js 20's fetch may never settle.
    signal.throwIfAborted()
    await Promise.race([page.arrayBuffer(), once(signal, 'abort')])
    if (!page.headers.has(NO_ANSWER_HEADER)) return
    // Next.js is restarting or exiting. If it exits, the proxy closes and the next request fails.
    await delay(100, undefined, { signal })
  }
}
