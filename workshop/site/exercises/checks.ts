import { setTimeout as delay } from 'node:timers/promises'
import { errorMessage } from '../../system/errors'
import { checkApp } from '../../exercises/check'
import type { Exercise } from '../../exercises/exercises'
import { ensureCopy } from '../../exercises/playground'
import { recordPass } from '../../exercises/progress'
import { type CheckState, isRunning } from '../../exercises/results'
import type { App } from '../apps/app'
import type { Pool } from '../apps/pool'

export type Checks = ReturnType<typeof createChecks>

/** Runs checks in the background, and keeps the latest state of each for its page to ask for. */
export function createChecks(pool: Pool, databaseUrl: () => Promise<string>) {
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

  async function run(exercise: Exercise, app: App): Promise<CheckState> {
    await ensureCopy(exercise)
    const onState = (state: CheckState) => void states.set(exercise.id, state)
    const result = await checkApp(exercise, { dir: app.dir, serve: () => serve(app), onState })
    if (result.status === 'passed') await recordPass(exercise.id)
    return result
  }

  return {
    state: ({ id }: Exercise) => states.get(id) ?? null,

    /** Starts a check, unless one of this exercise is running. */
    start(exercise: Exercise, app: App): void {
      if (isRunning(states.get(exercise.id))) return
      states.set(exercise.id, { status: 'starting', tests: [] })

      void run(exercise, app)
        .catch((error): CheckState => {
          const failure = { expected: 'The check should run', happened: errorMessage(error) }
          return { status: 'failed', tests: [], failure }
        })
        .then((result) => states.set(exercise.id, result))
    },
  }
}
