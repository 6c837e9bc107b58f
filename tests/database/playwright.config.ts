import { defineConfig } from '@playwright/test'
import { baseConfig } from '../base-config'

export default defineConfig(baseConfig, {
  globalSetup: './support/global-setup.ts',
  fullyParallel: true,
  // Most of these tests only wait for a timeout, so there are more workers than cores.
  workers: 6,
})
