import { REPORT_PREFIX } from '../check-run'

const report = (event) => process.stdout.write(`\n${REPORT_PREFIX}${JSON.stringify(event)}\n`)

function nameOf(test) {
  const { title, tags, parent } = test
  // Two tests of the suite can share a title, one with JavaScript on and one with it off.
  const setting = /JavaScript (on|off)$/.exec(parent.title)?.[0]
  return { title: setting ? `${title} (${setting})` : title, own: tags.includes('@exercise') }
}

const describe = ({ message, value, location }) => ({ message: message ?? value ?? '', location })

/** Prints each event as a line of JSON, for workshop/exercises/run-tests.ts to read. */
export default class CheckReporter {
  onBegin(_config, suite) {
    this.tests = suite.allTests()
    report({ type: 'planned', tests: this.tests.map(nameOf) })
  }

  onTestEnd(test, { status, errors }) {
    if (status === 'skipped' || status === 'interrupted') return
    const index = this.tests.indexOf(test)
    report({ type: 'ended', index, passed: status === 'passed', errors: errors.map(describe) })
  }

  onError(error) {
    report({ type: 'error', error: describe(error) })
  }

  printsToStdio() {
    return true
  }
}
