import { defineConfig } from '@playwright/test'

// These tests time nothing and need no browser. Only `npm run bench` measures.
export default defineConfig({
  outputDir: '../../test-results/bench',
  forbidOnly: Boolean(process.env.CI),
  workers: 1,
  timeout: 120_000,
  reporter: 'list',
})
