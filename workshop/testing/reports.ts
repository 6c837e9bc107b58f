import path from 'node:path'
import type { JSONReport, JSONReportSuite } from '@playwright/test/reporter'
import type { Counts, FailedTest } from './summary'

type JestReport = {
  numPassedTests: number
  numFailedTests: number
  numRuntimeErrorTestSuites: number
  numPendingTests: number
  testResults: {
    name: string
    assertionResults: { status: string; fullName: string; failureMessages: string[] }[]
  }[]
}

export function readJestReport(report: JestReport): Counts {
  return {
    passed: report.numPassedTests,
    failed: report.numFailedTests + report.numRuntimeErrorTestSuites,
    skipped: report.numPendingTests,
    failures: report.testResults.flatMap(({ name, assertionResults }) =>
      assertionResults
        .filter(({ status }) => status === 'failed')
        .map(({ fullName, failureMessages }) => ({
          title: `${path.basename(name)} › ${fullName}`,
          errors: failureMessages,
        })),
    ),
  }
}

function failuresIn({ specs, suites = [] }: JSONReportSuite): FailedTest[] {
  const own = specs.flatMap(({ file, line, title, tests }) =>
    tests
      .filter(({ status }) => status === 'unexpected')
      .map(({ projectName, results }) => ({
        title: [projectName, `${file}:${line}`, title].filter(Boolean).join(' › '),
        errors: (results.at(-1)?.errors ?? []).map(({ message, location }) =>
          location ? `${path.basename(location.file)}:${location.line}: ${message}` : message,
        ),
      })),
  )
  return [...own, ...suites.flatMap(failuresIn)]
}

export function readPlaywrightReport({ stats, suites }: JSONReport): Counts {
  return {
    passed: stats.expected + stats.flaky,
    failed: stats.unexpected,
    skipped: stats.skipped,
    failures: suites.flatMap(failuresIn),
  }
}
