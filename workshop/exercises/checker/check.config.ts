import path from 'node:path'
import { defineConfig } from '@playwright/test'
import type { LessonOptions } from '../../contract/fixtures'
import { launchOptions } from '../../runtime/launch-options'
import { checkFolder } from '../check-folder'
import { readCheckRun } from '../check-run'
import { patternFor } from '../cited-tests'

const { lesson, suite, stepTimeout, chromePath } = readCheckRun()

// `npm run check` runs this, against a server that is already up.
export default defineConfig<object, LessonOptions>({
  testMatch: 'check.run.ts',
  grep: new RegExp(['@exercise', ...suite.map(patternFor)].join('|')),
  outputDir: path.join(checkFolder(lesson.dir), 'playwright'),
  reporter: './reporter.ts',
  workers: 1,
  // The learner fixes the first failure first, and each further one would wait for a timeout.
  maxFailures: 1,
  timeout: stepTimeout * 10,
  expect: { timeout: stepTimeout },
  use: {
    lesson,
    mode: 'dev',
    // A tab that has compiled the development scripts once opens the next page in half the time.
    reuseContext: true,
    actionTimeout: stepTimeout,
    navigationTimeout: stepTimeout * 4,
    launchOptions: launchOptions(chromePath),
    timezoneId: 'Pacific/Honolulu',
  },
})
