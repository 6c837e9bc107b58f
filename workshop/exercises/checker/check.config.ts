import path from 'node:path'
import { defineConfig } from '@playwright/test'
import type { LessonOptions } from '../../contract/fixtures'
import { launchOptions } from '../../runtime/launch-options'
import { readCheckRun } from '../check-run'
import { patternFor } from '../cited-tests'

const { lesson, suite, patience, chromePath } = readCheckRun()

// `npm run check` runs this, against a server that is already up.
export default defineConfig<object, LessonOptions>({
  testMatch: 'check.run.ts',
  grep: new RegExp(['@exercise', ...suite.map(patternFor)].join('|')),
  outputDir: path.join(lesson.dir, '.next', 'check'),
  reporter: './reporter.ts',
  workers: 1,
  // The first failure is the one to mend, and each further one would cost a wait.
  maxFailures: 1,
  timeout: patience * 10,
  expect: { timeout: patience },
  use: {
    lesson,
    mode: 'dev',
    actionTimeout: patience,
    navigationTimeout: patience * 4,
    launchOptions: launchOptions(chromePath),
    timezoneId: 'Pacific/Honolulu',
  },
})
