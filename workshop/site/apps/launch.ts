import { once } from 'node:events'
import { startApp } from '../../runtime/servers'
import type { Launch } from './pool'

/** Lets the frame's toolbar show the app's address and reload it there. */
const FRAME_SCRIPT = '../../workshop/site/apps/browser/framed.ts'

export function launchWith(databaseUrl: () => Promise<string>): Launch {
  return async ({ dir, port }, { signal, onStep, onLog }) => {
    const url = await databaseUrl()
    signal.throwIfAborted()

    onStep('server')
    const env = { WORKBOOK_CLIENT_SCRIPT: FRAME_SCRIPT }
    const server = await startApp({ dir, port, mode: 'dev', databaseUrl: url, env, onLog })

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
