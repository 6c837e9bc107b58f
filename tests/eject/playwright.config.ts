import { defineConfig } from '@playwright/test'
import { launchOptions } from '../../workshop/runtime/launch-options'

export default defineConfig({
  outputDir: '../../test-results/eject',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  // Some tests install packages and build an app.
  timeout: 420_000,
  expect: { timeout: 60_000 },
  reporter: 'list',
  use: { launchOptions: launchOptions(), screenshot: 'only-on-failure' },
})
