import { defineConfig } from '@playwright/test'

export default defineConfig({
  outputDir: '../../test-results/database',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  // Most of these tests only wait for a timeout, so there are more workers than cores.
  workers: 6,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: { launchOptions: { executablePath: process.env.CHROME_PATH } },
})
