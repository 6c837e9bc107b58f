import { setTimeout as delay } from 'node:timers/promises'
import { errorMessage } from '../../system/errors'
import { checkCopy, lastResult } from '../../exercises/check-copy'
import type { Exercise } from '../../exercises/exercises'
import { ensureCopy } from '../../exercises/playground'
import { type CheckState, isRunning } from '../../exercises/results'
import type { App } from '../apps/app'
import type { Pool } from '../apps/pool'

export type Checks = ReturnType<typeof createChecks>

/** Runs checks in the background, and tells a page the state of its exercise's latest one. */
export function createChecks(pool: Pool, databaseUrl: () => Promise<string>) {
  /** The checks that are running, or that could not run. A result is on disk. */
  const states = new Map<string, CheckState>()

  async function serve(app: App) {
    pool.open(app)
    while (pool.status(app).state === 'starting') await delay(100)

    const status = pool.status(app)
    if (status.state !== 'ready') {
      throw new Error(status.state === 'failed' ? status.reason : 'Its server was stopped.')
    }
    return { url: `http://localhost:${status.port}`, databaseUrl: await databaseUrl() }
  }

  async function run(exercise: Exercise, app: App) {
    const onState = (state: CheckState) => void states.set(exercise.id, state)
    try {
      await ensureCopy(exercise)
      await checkCopy(exercise, { serve: () => serve(app), onState })
      states.delete(exercise.id)
    } catch (error) {
      const failure = { expected: 'The check should run', happened: errorMessage(error) }
      onState({ status: 'failed', tests: [], failure, endedAt: Date.now() })
    }
  }

  return {
    state(exercise: Exercise): CheckState | null {
      const own = states.get(exercise.id)
      if (own && isRunning(own)) return own
      const recorded = lastResult(exercise)
      return ((own?.endedAt ?? 0) > (recorded?.endedAt ?? 0) ? own : recorded) ?? null
    },

    /** Starts a check, unless one of this exercise is running. */
    start(exercise: Exercise, app: App): void {
      if (isRunning(states.get(exercise.id))) return
      states.set(exercise.id, { status: 'starting', tests: [] })
      void run(exercise, app)
    },
  }
}
