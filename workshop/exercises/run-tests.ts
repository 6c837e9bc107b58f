import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { errorMessage } from '../system/errors'
import { type Report, REPORT_PREFIX } from './check-run'
import { isCited } from './cited-tests'
import type { SuiteTest } from './exercise-file'
import type { Exercise } from './exercises'
import { explain } from './explain'
import type { CheckState, Failure, OnState, TestResult } from './results'
import { startRunner, type Target } from './runner'
import { findWarmRunner } from './warm-runner'

export type RunOptions = { onState: OnState; signal: AbortSignal; leastTimeout?: number }

/** Runs the exercise's own tests and then its tests of the suite, up to the first failure. */
export async function runTests(
  exercise: Exercise,
  target: Target,
  mayStart: Promise<boolean>,
  { onState, signal, leastTimeout }: RunOptions,
): Promise<CheckState> {
  let tests: TestResult[] = []
  let failure: Failure | undefined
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

  const runner =
    (await findWarmRunner(exercise, target)) ?? (await startRunner(exercise, target, leastTimeout))
  const lines = createInterface(runner)
  lines.on('line', (line) => {
    if (line.startsWith(REPORT_PREFIX)) onReport(JSON.parse(line.slice(REPORT_PREFIX.length)))
    else otherOutput += `${line}\n`
  })
  const stop = () => runner.end()
  if (signal.aborted) stop()
  signal.addEventListener('abort', stop)
  void mayStart.then((may) => may && runner.writable && runner.write('start'))
  // The command that lent the runner may stop at any moment.
  await once(lines, 'close').catch((error) => (otherOutput += errorMessage(error)))
  signal.removeEventListener('abort', stop)

  if (tests.length === 0 || tests.some(({ state }) => state !== 'passed')) {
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
