import { defineConfig } from '@playwright/test'
import { baseConfig } from '../base-config'

export default defineConfig(baseConfig, {
  fullyParallel: true,
  // Some tests install packages and build an app.
  timeout: 420_000,
  expect: { timeout: 60_000 },
})
