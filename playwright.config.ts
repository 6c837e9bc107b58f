import { defineConfig } from '@playwright/test'
import { developmentProjects, productionProjects } from './tests/projects'
import { launchOptions } from './workshop/runtime/launch-options'

export default defineConfig({
  testDir: 'tests/e2e',
  outputDir: 'test-results/lessons',
  workers: 3,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'dot',
  use: {
    launchOptions: launchOptions(),
    // A new context costs Chromium more than a small test does. Playwright empties this one instead.
    reuseContext: true,
    // Far from UTC, so that a due date read as an instant shows the wrong day.
    timezoneId: 'Pacific/Honolulu',
    screenshot: 'only-on-failure',
  },
  // Slow tests run here when their lesson is named, and otherwise in the `slow` stage of `--all`.
  grepInvert: process.env.WORKBOOK_LESSONS ? [] : /@slow/,
  projects: [...developmentProjects, ...productionProjects],
})
