import { availableParallelism } from 'node:os'
import { defineConfig } from '@playwright/test'
import { launchOptions } from '../workshop/runtime/launch-options'

/** What every stage's configuration starts from: `defineConfig(baseConfig, { … })`. */
export const baseConfig = defineConfig({
  forbidOnly: Boolean(process.env.CI),
  // A worker, with its browser and its server, keeps one core busy.
  workers: Math.min(availableParallelism(), 4),
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: 'dot',
  use: {
    launchOptions: launchOptions(),
    screenshot: 'only-on-failure',
    // Every test is recorded, so there is no screencast. Without DOM snapshots there is no network log.
    trace: { mode: 'retain-on-failure', screenshots: false },
  },
})
