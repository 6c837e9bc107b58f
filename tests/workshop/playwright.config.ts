import { defineConfig } from '@playwright/test'

// These tests drive real processes and need no browser.
export default defineConfig({
  outputDir: '../../test-results/workshop',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 3,
  timeout: 180_000,
  expect: { timeout: 60_000 },
  reporter: 'list',
})
