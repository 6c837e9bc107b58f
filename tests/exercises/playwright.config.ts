import { defineConfig } from '@playwright/test'
import { baseConfig } from '../base-config'

// The loop itself, on a tiny workbook. `npm run prove` runs the real exercises.
export default defineConfig(baseConfig, {
  timeout: 400_000,
  expect: { timeout: 150_000 },
})
