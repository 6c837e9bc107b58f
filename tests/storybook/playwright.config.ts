import { defineConfig } from '@playwright/test'
import { baseConfig } from '../base-config'

export default defineConfig(baseConfig, {
  globalSetup: './support/serve-build.ts',
  fullyParallel: true,
  timeout: 240_000,
  expect: { timeout: 90_000 },
})
