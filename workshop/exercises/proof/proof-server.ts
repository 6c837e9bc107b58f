import { mkdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'
import { UserError } from '../../system/errors'
import { removeWithRetry } from '../../system/file-retry'
import { type RunningApp, startApp } from '../../runtime/servers'
import { PLAYGROUND } from '../playground'
import { type Sources, writeApp } from '../variants'

const SWAP_LIMIT = 180_000

/** A route that responds with `text`, for the router that the app uses. */
function markerRoute(sources: Sources, text: string) {
  return sources.has('app/layout.tsx')
    ? { file: 'app/api/swapped/route.ts', code: `export const GET = () => new Response('${text}')` }
    : {
        file: 'pages/api/swapped.ts',
        code: `export default (_, response) => response.end('${text}')`,
      }
}

let folders = 0

/**
 * One folder and one dev server for a group of variants. `load` replaces the files while the
 * server runs, as a learner's editor would, so only what differs between variants is compiled again.
 */
export function openProofServer(databaseUrl: string) {
  const dir = path.join(PLAYGROUND, `_proof-${++folders}-${process.pid}`)
  const markerSource = path.join(dir, '.next', 'marker')
  let server: RunningApp | undefined
  let loaded: Sources | undefined
  let swaps = 0

  async function untilServed(url: string, text: string) {
    const signal = AbortSignal.timeout(SWAP_LIMIT)
    while (!signal.aborted) {
      const response = await fetch(`${url}/api/swapped`, { signal })
      if ((await response.text()) === text) return
      await delay(100)
    }
    throw new UserError(`${server?.log()}\nThe server did not take up the new files.`)
  }

  return {
    dir,

    /** Resolves when the server runs `sources`. */
    async load(sources: Sources) {
      if (server && isDeepStrictEqual(sources, loaded)) return { url: server.url, databaseUrl }

      const text = `swap ${++swaps}`
      const { file, code } = markerRoute(sources, text)

      // The marker is written last, so once its new text is served, the server has seen every change.
      mkdirSync(path.dirname(markerSource), { recursive: true })
      writeFileSync(markerSource, code)
      writeApp(dir, new Map([...sources, [file, markerSource]]))
      server ??= await startApp({
        dir,
        mode: 'dev',
        databaseUrl,
        env: { WORKBOOK_UNDER_TEST: '1' },
      })
      await untilServed(server.url, text)
      loaded = sources
      return { url: server.url, databaseUrl }
    },

    async close() {
      await server?.stop()
      await removeWithRetry(dir)
    },
  }
}
