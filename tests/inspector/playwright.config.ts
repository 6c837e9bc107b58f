import { defineConfig } from '@playwright/test'
import { launchOptions } from '../../workshop/runtime/launch-options'

// These use the site's development servers: a production build has no names for its components.
export default defineConfig({
  outputDir: '../../test-results/inspector',
  forbidOnly: Boolean(process.env.CI),
  fullyParallel: true,
  workers: 2,
  // A first visit compiles a lesson.
  timeout: 240_000,
  expect: { timeout: 60_000 },
  reporter: 'list',
  use: {
    viewport: { width: 1366, height: 768 },
    launchOptions: launchOptions(),
    screenshot: 'only-on-failure',
  },
})
