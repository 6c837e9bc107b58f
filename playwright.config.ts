import { defineConfig } from '@playwright/test'
import { baseConfig } from './tests/base-config'
import { developmentProjects, productionProjects } from './tests/projects'

export default defineConfig(baseConfig, {
  testDir: 'tests/e2e',
  timeout: 90_000,
  use: {
    // A new context costs Chromium more than a small test does. Playwright empties this one instead.
    reuseContext: true,
    // Far from UTC, so that a due date read as an instant shows the wrong day.
    timezoneId: 'Pacific/Honolulu',
  },
  // Slow tests run here when their lesson is named, and otherwise in the `slow` stage of `--all`.
  grepInvert: process.env.WORKBOOK_LESSONS ? [] : /@slow/,
  projects: [...developmentProjects, ...productionProjects],
})
