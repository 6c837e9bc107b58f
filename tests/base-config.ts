import { availableParallelism } from 'node:os'
import { defineConfig } from '@playwright/test'
import { launchOptions } from '../workshop/runtime/launch-options'

const launch = launchOptions()

/** What every stage's configuration starts from: `defineConfig(baseConfig, { … })`. */
export const baseConfig = defineConfig({
  forbidOnly: Boolean(process.env.CI),
  // A worker, with its browser and its server, keeps one core busy.
  workers: Math.min(availableParallelism(), 4),
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: 'dot',
  use: {
    launchOptions: launch,
    screenshot: 'only-on-failure',
    // Every test is recorded, so there is no screencast. Without DOM snapshots there is no network log.
    trace: { mode: 'retain-on-failure', screenshots: false },
  },
})

/** The same for the tests that use the fixtures of workshop/contract. */
export const lessonConfig = defineConfig(baseConfig, {
  use: {
    launchOptions: {
      ...launch,
      // A name for loopback that is not localhost, and so no secure context.
      args: [
        ...launch.args,
        '--host-resolver-rules=MAP workbook.test 127.0.0.1',
        '--no-proxy-server',
      ],
    },
    // A new context costs Chromium more than a small test does. Playwright empties this one instead.
    reuseContext: true,
    // Far from UTC, so that a due date read as an instant shows the wrong day.
    timezoneId: 'Pacific/Honolulu',
  },
})
