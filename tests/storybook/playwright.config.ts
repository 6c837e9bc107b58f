import { defineConfig } from '@playwright/test'
import { launchOptions } from '../../workshop/runtime/launch-options'

export default defineConfig({
  outputDir: '../../test-results/storybook',
  globalSetup: './support/serve-build.ts',
  forbidOnly: Boolean(process.env.CI),
  fullyParallel: true,
  workers: 3,
  timeout: 240_000,
  expect: { timeout: 90_000 },
  reporter: 'dot',
  use: { launchOptions: launchOptions() },
})
