import { randomUUID } from 'node:crypto'
import os from 'node:os'
import path from 'node:path'
import { Duplex } from 'node:stream'
import type { Child } from '../bootstrap/child.cjs'
import { tryLock } from '../bootstrap/lock.cjs'
import { findBrowser } from '../runtime/browser'
import { ROOT } from '../system/paths'
import { startTool } from '../system/run-tool'
import type { CheckRun } from './check-run'
import type { Exercise } from './exercises'

/** A running app that holds an exercise. */
export type Target = { dir: string; url: string; databaseUrl: string }

const CONFIG = path.join(ROOT, 'workshop/exercises/checker/check.config.ts')

/** How long a learner's action or assertion may take. A failing check waits this long. */
const STEP_TIMEOUT = 5000

/** About how much the previous check and its server add to the load average. */
const OWN_LOAD = 2

/** The timeout grows with the load of other programs, up to five times. */
function scaled(timeout: number): number {
  const busy = ((os.loadavg()[0] ?? 0) - OWN_LOAD) / os.availableParallelism()
  return Math.round(timeout * Math.min(Math.max(busy, 1), 5))
}

/** Stops Playwright as Ctrl-C does, so that it closes its browser and deletes the profile. */
function interrupt({ pid, kill }: Child) {
  try {
    process.kill(-pid, 'SIGINT')
  } catch {
    // Windows has no process groups.
    kill()
  }
}

/**
 * Starts Playwright and its browser for one check, as a stream of Playwright's output. The tests
 * wait until something is written to the stream, and ending it stops them.
 */
export async function startRunner(
  exercise: Exercise,
  { dir, url, databaseUrl }: Target,
  leastTimeout = 0,
): Promise<Duplex> {
  const run: CheckRun = {
    lesson: { ...exercise.lesson, dir, folder: path.basename(dir) },
    url,
    checkFile: path.join(exercise.dir, 'check.ts'),
    suite: exercise.suite,
    stepTimeout: Math.max(scaled(STEP_TIMEOUT), leastTimeout),
    chromePath: await findBrowser(),
    startLock: randomUUID(),
  }
  let unlock = await tryLock(run.startLock)
  let isRunning = true

  function letTestsStart() {
    unlock?.()
    unlock = undefined
  }

  const runner = new Duplex({
    read() {},
    write(_chunk, _encoding, done) {
      letTestsStart()
      done()
    },
    final(done) {
      if (isRunning) interrupt(playwright)
      letTestsStart()
      done()
    },
  })
  const playwright = startTool('playwright', ['test', `--config=${CONFIG}`], {
    env: { WORKBOOK_CHECK: JSON.stringify(run), TEST_DATABASE_URL: databaseUrl },
    grace: 5000,
    onOutput: (text) => runner.push(text),
  })
  void playwright.exited.then(() => {
    isRunning = false
    letTestsStart()
    runner.push(null)
  })
  return runner
}
