import { defineConfig } from '@playwright/test'
import { launchOptions } from '../../workshop/runtime/launch-options'

// Learners' copies of released lessons, which import today's shared/. The fixtures hold the files
// of commit eda8c4e, because a download has no git history. Never edit them.
export default defineConfig({
  outputDir: '../../test-results/released',
  forbidOnly: Boolean(process.env.CI),
  workers: 1,
  timeout: 300_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: { launchOptions: launchOptions() },
})
