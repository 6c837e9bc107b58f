import { defineConfig } from '@playwright/test'
import { baseConfig } from '../base-config'

export default defineConfig(baseConfig, {
  globalSetup: './support/serve-build.ts',
  fullyParallel: true,
  // Vite compiles a story on demand when STORYBOOK_URL names a dev server.
  expect: { timeout: 30_000 },
  use: {
    actionTimeout: 30_000,
    // A story plays inside one call, so snapshots of the DOM around that call would show little.
    trace: { mode: 'retain-on-failure', screenshots: false, snapshots: false },
  },
})
