import { errorMessage } from '../../system/errors'
import type { App } from './app'
import { MAX_RUNNING, type AppStatus, type Step } from './status'

export type Server = { port: number; exited: Promise<void>; stop(): Promise<void> }

export type Progress = { signal: AbortSignal; onStep(step: Step): void; onLog(text: string): void }

/** Starts an app. If it rejects, it has left nothing running. */
export type Launch = (app: App, progress: Progress) => Promise<Server>

export type Pool = ReturnType<typeof createPool>

type Run = { abort: AbortController; ended: Promise<void> }

const LOG_LENGTH = 20_000

/** Runs apps on demand, and stops the one opened longest ago to make room for another. */
export function createPool(launch: Launch) {
  const statuses = new Map<string, AppStatus>()
  /** In order of use, oldest first. */
  const runs = new Map<string, Run>()
  let evictions: Promise<unknown> = Promise.resolve()
  let closed = false

  async function run(app: App, signal: AbortSignal) {
    let log = ''
    const report = (status: AppStatus) => signal.aborted || statuses.set(app.key, status)
    const aborted = new Promise((resolve) => signal.addEventListener('abort', resolve))

    try {
      report({ state: 'starting', step: 'database' })
      // An evicted server holds its memory and its port until it exits.
      await evictions
      signal.throwIfAborted()

      const server = await launch(app, {
        signal,
        onStep: (step) => report({ state: 'starting', step }),
        onLog: (text) => (log = (log + text).slice(-LOG_LENGTH)),
      })
      report({ state: 'ready', port: server.port })
      await Promise.race([server.exited, aborted])
      await server.stop()
      throw new Error('Its server stopped unexpectedly.')
    } catch (error) {
      if (signal.aborted) return
      // The error's message includes the log. Remove it, because the page shows the log separately.
      const reason = errorMessage(error).replace(log, '').trim()
      runs.delete(app.key)
      report({ state: 'failed', reason, log: log.trim() })
    }
  }

  function evict(key: string, { abort, ended }: Run) {
    abort.abort()
    runs.delete(key)
    statuses.set(key, { state: 'evicted' })
    evictions = Promise.all([evictions, ended])
  }

  return {
    status: (app: App): AppStatus => statuses.get(app.key) ?? { state: 'idle' },

    /** Counts as a use of the app, and starts it unless it is running. */
    open(app: App): void {
      if (closed) return
      const running = runs.get(app.key)
      runs.delete(app.key)

      const [oldest] = runs
      if (oldest && runs.size >= MAX_RUNNING) evict(...oldest)

      const abort = new AbortController()
      runs.set(app.key, running ?? { abort, ended: run(app, abort.signal) })
    },

    async close(): Promise<void> {
      closed = true
      for (const [key, running] of runs) evict(key, running)
      await evictions
    },
  }
}
