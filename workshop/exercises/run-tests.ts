import os from 'node:os'
import path from 'node:path'
import type { Child } from '../bootstrap/child.cjs'
import { findBrowser } from '../runtime/browser'
import { ROOT } from '../system/paths'
import { startTool } from '../system/run-tool'
import { type CheckRun, type Report, REPORT_PREFIX } from './check-run'
import { isCited } from './cited-tests'
import type { SuiteTest } from './exercise-file'
import type { Exercise } from './exercises'
import { explain } from './explain'
import type { CheckState, Failure, OnState, TestResult } from './results'

/** A running app that holds an exercise. */
export type Target = { dir: string; url: string; databaseUrl: string }

export type RunOptions = { onState: OnState; signal: AbortSignal; stepTimeout: number }

const CONFIG = path.join(ROOT, 'workshop/exercises/checker/check.config.ts')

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

/** Runs the exercise's own tests and then its tests of the suite, up to the first failure. */
export async function runTests(
  exercise: Exercise,
  { dir, url, databaseUrl }: Target,
  { onState, signal, stepTimeout }: RunOptions,
): Promise<CheckState> {
  const run: CheckRun = {
    lesson: { ...exercise.lesson, dir, folder: path.basename(dir) },
    url,
    checkFile: path.join(exercise.dir, 'check.ts'),
    suite: exercise.suite,
    stepTimeout: scaled(stepTimeout),
    chromePath: await findBrowser(),
  }
  let tests: TestResult[] = []
  let failure: Failure | undefined
  let unread = ''
  let otherOutput = ''

  /** For each planned test, the entry of exercise.json that cites it. */
  let citations: (SuiteTest | undefined)[] = []

  function onReport(report: Report) {
    if (report.type === 'planned') {
      tests = report.tests.map(({ title, own }) => ({ title, own, state: 'waiting' }))
      citations = report.tests.map((test) =>
        exercise.suite.find((cited) => !test.own && isCited(cited, test)),
      )
    }
    if (report.type === 'error') failure ??= explain([report.error], 'The check should run')
    if (report.type === 'ended') {
      const state = report.passed ? 'passed' : 'failed'
      const test = tests[report.index]
      tests = tests.map((other) => (other === test ? { ...other, state } : other))
      if (!report.passed) {
        const { errors, steps, pictures } = report
        const expected = citations[report.index]?.expected ?? test?.title ?? ''
        failure = { ...explain(errors, expected), steps, pictures }
      }
    }
    onState({ status: 'testing', tests })
  }

  if (signal.aborted) return { status: 'failed', tests: [] }
  const playwright = startTool('playwright', ['test', `--config=${CONFIG}`], {
    env: { WORKBOOK_CHECK: JSON.stringify(run), TEST_DATABASE_URL: databaseUrl },
    grace: 5000,
    onOutput(text) {
      const lines = (unread + text).split('\n')
      unread = lines.pop() ?? ''
      for (const line of lines) {
        if (line.startsWith(REPORT_PREFIX)) onReport(JSON.parse(line.slice(REPORT_PREFIX.length)))
        else otherOutput += `${line}\n`
      }
    },
  })
  const stop = () => interrupt(playwright)
  signal.addEventListener('abort', stop)
  const code = await playwright.exited
  signal.removeEventListener('abort', stop)

  if (code !== 0 || tests.some(({ state }) => state !== 'passed')) {
    failure ??= {
      expected: 'The check should run to its end',
      happened: otherOutput.trim() || 'It was stopped.',
    }
  }
  // A test that is gone would otherwise drop out of the check, unnoticed.
  const missing = exercise.suite.find((cited) => !citations.includes(cited))
  if (missing) {
    failure ??= {
      expected: `tests/e2e should have the test "${'id' in missing ? missing.id : missing.title}"`,
      happened: 'It has none. Mend `suite` in the exercise’s exercise.json.',
    }
  }
  return { status: failure ? 'failed' : 'passed', tests, failure }
}
