import { defineConfig } from '@playwright/test'
import { baseConfig } from '../base-config'

// These tests drive real processes and need no browser.
export default defineConfig(baseConfig, {
  fullyParallel: true,
  timeout: 180_000,
  expect: { timeout: 60_000 },
})
