import { defineConfig } from '@playwright/test'
import { launchOptions } from '../../workshop/runtime/launch-options'

export default defineConfig({
  outputDir: '../../test-results/site',
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  // A first visit compiles a lesson.
  timeout: 240_000,
  expect: { timeout: 90_000 },
  reporter: 'list',
  use: {
    viewport: { width: 1366, height: 768 },
    launchOptions: launchOptions(),
    screenshot: 'only-on-failure',
  },
})
