import type { Reporter, Suite, TestCase, TestError, TestResult } from '@playwright/test/reporter'
import { valuesOf } from '../../contract/tags'
import { type Report, REPORT_PREFIX } from '../check-run'
import { describeSteps } from './steps'

const report = (event: Report) =>
  process.stdout.write(`\n${REPORT_PREFIX}${JSON.stringify(event)}\n`)

function describeTest({ title, tags, parent }: TestCase) {
  // Two tests of the suite can share a title, one with JavaScript on and one with it off.
  const setting = /JavaScript (on|off)$/.exec(parent.title)?.[0]
  return {
    title: setting ? `${title} (${setting})` : title,
    own: tags.includes('@exercise'),
    ids: valuesOf('id', tags),
  }
}

const describeError = ({ message, value, location }: TestError) => ({
  message: message ?? value ?? '',
  location,
})

/** Prints each event as a line of JSON, for workshop/exercises/run-tests.ts to read. */
export default class CheckReporter implements Reporter {
  private tests: TestCase[] = []

  onBegin(_config: unknown, suite: Suite) {
    this.tests = suite.allTests()
    report({ type: 'planned', tests: this.tests.map(describeTest) })
  }

  onTestEnd(test: TestCase, { status, errors, steps, annotations }: TestResult) {
    if (status === 'skipped' || status === 'interrupted') return
    const index = this.tests.indexOf(test)
    report({
      type: 'ended',
      index,
      passed: status === 'passed',
      errors: errors.map(describeError),
      steps: describeSteps(steps),
      pictures: annotations.flatMap(({ type, description = '' }) =>
        type === 'picture' ? [JSON.parse(description)] : [],
      ),
    })
  }

  onError(error: TestError) {
    report({ type: 'error', error: describeError(error) })
  }

  printsToStdio() {
    return true
  }
}
