import { defineConfig } from '@playwright/test'
import { baseConfig } from '../base-config'

// These use the site's development servers: a production build has no names for its components.
export default defineConfig(baseConfig, {
  fullyParallel: true,
  // A first visit compiles a lesson.
  timeout: 240_000,
  expect: { timeout: 60_000 },
  use: { viewport: { width: 1366, height: 768 } },
})
