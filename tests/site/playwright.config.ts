import { defineConfig } from '@playwright/test'
import { baseConfig } from '../base-config'

export default defineConfig(baseConfig, {
  // A first visit compiles a lesson.
  timeout: 240_000,
  expect: { timeout: 90_000 },
  use: {
    viewport: { width: 1366, height: 768 },
    // A snapshot of every frame at every step, with a dev server's scripts, takes longer than the test.
    trace: { mode: 'retain-on-failure', screenshots: false, snapshots: false },
  },
})
