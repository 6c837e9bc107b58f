import { errorMessage } from '../../system/errors'
import type { App } from './app'
import { readStartAhead, watchForQuiet, type StartAhead } from './start-ahead'
import { MAX_RUNNING, type AppStatus, type Step } from './status'

export type Server = { port: number; exited: Promise<void>; stop(): Promise<void> }

export type Progress = {
  signal: AbortSignal
  onStep(step: Step): void
  onLog(text: string): void
  /** Called for each request to the app. `answered` settles when its answer begins. */
  onRequest(answered: Promise<unknown>): void
}

/** Starts an app. If it rejects, it has left nothing running. */
export type Launch = (app: App, progress: Progress) => Promise<Server>

export type Pool = ReturnType<typeof createPool>

type Run = { abort: AbortController; ended: Promise<void>; seenAt: number }

const LOG_LENGTH = 20_000

/** Runs apps on demand, and stops the one opened longest ago to make room for another. */
export function createPool(launch: Launch, startAhead: StartAhead | false = readStartAhead()) {
  const statuses = new Map<string, AppStatus>()
  /** In order of use, oldest first. */
  const runs = new Map<string, Run>()
  let evictions: Promise<unknown> = Promise.resolve()
  let closed = false
  /** The app to start at the next pause. */
  let expected: App | undefined
  /** The app that was started ahead, until someone opens it. */
  let ahead: App | undefined

  const noteWork = startAhead ? watchForQuiet(startAhead.quiet, startExpected) : () => {}
  const isStarting = (key: string) => statuses.get(key)?.state === 'starting'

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
        onRequest(answered) {
          if (signal.aborted || app.key === ahead?.key) return
          giveWay()
          noteWork(answered)
        },
      })
      report({ state: 'ready', port: server.port })
      noteWork()
      await Promise.race([server.exited, aborted])
      await server.stop()
      throw new Error('Its server stopped unexpectedly.')
    } catch (error) {
      if (signal.aborted) return
      // The error's message includes the log. Remove it, because the page shows the log separately.
      const reason = errorMessage(error).replace(log, '').trim()
      runs.delete(app.key)
      report({ state: 'failed', reason, log: log.trim() })
    } finally {
      noteWork()
    }
  }

  function start(app: App) {
    const abort = new AbortController()
    runs.set(app.key, { abort, ended: run(app, abort.signal), seenAt: Date.now() })
  }

  function evict(key: string, { abort, ended }: Run) {
    abort.abort()
    runs.delete(key)
    statuses.set(key, { state: 'evicted' })
    evictions = Promise.all([evictions, ended])
  }

  /** Nobody has opened it, so it goes back to idle. */
  function stopAhead() {
    const running = ahead && runs.get(ahead.key)
    if (ahead && running) {
      evict(ahead.key, running)
      statuses.delete(ahead.key)
    }
    ahead = undefined
  }

  /** A start ahead would compete for the processor, so it is put off until the next pause. */
  function giveWay() {
    if (!ahead || !isStarting(ahead.key)) return
    expected ??= ahead
    stopAhead()
  }

  function startExpected() {
    if (!startAhead || !expected || closed || [...runs.keys()].some(isStarting)) return
    const app = expected
    expected = undefined
    if (runs.has(app.key)) return

    stopAhead()
    if (runs.size >= MAX_RUNNING) {
      // The app that was opened last stays, even if its tab is hidden.
      const others = [...runs].slice(0, -1)
      const unseen = others.find(([, { seenAt }]) => Date.now() - seenAt >= startAhead.inView)
      if (!unseen) {
        // The lessons just read still count as in view. Look again after another pause.
        expected = app
        return noteWork()
      }
      evict(...unseen)
    }
    ahead = app
    start(app)
  }

  return {
    /** A page asks for this again and again while it is in view. */
    status(app: App): AppStatus {
      const running = runs.get(app.key)
      if (running) running.seenAt = Date.now()
      return statuses.get(app.key) ?? { state: 'idle' }
    },

    /** Counts as a use of the app, and starts it unless it is running. */
    open(app: App): void {
      if (closed) return
      if (app.key === ahead?.key) ahead = undefined
      giveWay()
      expected = undefined

      const running = runs.get(app.key)
      runs.delete(app.key)
      if (runs.size >= MAX_RUNNING) stopAhead()
      const [oldest] = runs
      if (oldest && runs.size >= MAX_RUNNING) evict(...oldest)

      if (running) runs.set(app.key, running)
      else start(app)
    },

    /** Starts the app at the next pause, unless another is opened first. */
    expect(app: App): void {
      expected = app
      noteWork()
    },

    async close(): Promise<void> {
      closed = true
      for (const [key, running] of runs) evict(key, running)
      await evictions
    },
  }
}
