import { defineConfig } from '@playwright/test'

// These tests read files and need no browser.
export default defineConfig({
  outputDir: '../../test-results/docs',
  forbidOnly: Boolean(process.env.CI),
  workers: 1,
  timeout: 120_000,
  reporter: 'list',
})
