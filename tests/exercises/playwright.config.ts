import { defineConfig } from '@playwright/test'
import { launchOptions } from '../../workshop/runtime/launch-options'

// The loop itself, on a tiny workbook. `npm run prove` runs the real exercises.
export default defineConfig({
  outputDir: '../../test-results/exercises',
  forbidOnly: Boolean(process.env.CI),
  workers: 3,
  timeout: 400_000,
  expect: { timeout: 150_000 },
  reporter: 'list',
  use: { launchOptions: launchOptions(process.env.CHROME_PATH) },
})
