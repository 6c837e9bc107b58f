import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { UserError } from '../../system/errors'
import type { Lesson } from '../../catalogue/lessons'
import { type RunningApp, startApp } from '../../runtime/servers'
import { PLAYGROUND } from '../playground'
import { type Sources, writeApp } from '../variants'

const SWAP_LIMIT = 180_000

/** A route that answers with `text`, in the app's own router. */
function markerRoute(sources: Sources, text: string) {
  return sources.has('app/layout.tsx')
    ? { file: 'app/api/swapped/route.ts', code: `export const GET = () => new Response('${text}')` }
    : {
        file: 'pages/api/swapped.ts',
        code: `export default (_, response) => response.end('${text}')`,
      }
}

/**
 * One folder and one dev server for all of a lesson's exercises, whose files are swapped under it as
 * a learner's editor would. Compiling a lesson once, not six times, is most of the proof's speed.
 */
export function openStage(lesson: Lesson, databaseUrl: string) {
  const dir = path.join(PLAYGROUND, `_proof-${lesson.id}-${process.pid}`)
  const markerSource = path.join(dir, '.next', 'marker')
  let server: RunningApp | undefined
  let lastMarker = ''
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
      const text = `swap ${++swaps}`
      const { file, code } = markerRoute(sources, text)
      // A server keeps the router that it started with.
      if (server && file !== lastMarker) await this.close()
      lastMarker = file

      // The marker is written last. Once its new text is served, the rest has been noticed too.
      mkdirSync(path.dirname(markerSource), { recursive: true })
      writeFileSync(markerSource, code)
      writeApp(dir, new Map([...sources, [file, markerSource]]))
      server ??= await startApp({ dir, mode: 'dev', databaseUrl })
      await untilServed(server.url, text)
      return { url: server.url, databaseUrl }
    },

    async close() {
      await server?.stop()
      server = undefined
      rmSync(dir, { recursive: true, force: true, maxRetries: 3 })
    },
  }
}
