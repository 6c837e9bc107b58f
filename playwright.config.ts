import { defineConfig } from '@playwright/test'
import { chosenLessons } from './tests/chosen-lessons'
import { launchOptions } from './workshop/runtime/launch-options'

// Later lessons have more tests. Starting with them lets the workers finish together.
const lessons = chosenLessons().reverse()

// Each project has every test. workshop/testing/select-tests.ts keeps those that its lesson needs.
export default defineConfig({
  testDir: 'tests/e2e',
  outputDir: 'test-results/lessons',
  workers: 3,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'dot',
  use: {
    launchOptions: launchOptions(),
    // A new context costs Chromium more than a small test does. Playwright empties this one instead.
    reuseContext: true,
    // Far from UTC, so that a due date read as an instant shows the wrong day.
    timezoneId: 'Pacific/Honolulu',
    screenshot: 'only-on-failure',
  },
  projects: lessons.flatMap((lesson) => [
    {
      name: `dev:${lesson.folder}`,
      testMatch: 'development.spec.ts',
      // A step may have to wait for the compiler.
      expect: { timeout: 60_000 },
      use: { lesson, mode: 'dev' },
    },
    {
      name: lesson.folder,
      testIgnore: 'development.spec.ts',
      // Each worker of a project starts a browser and a server of its own.
      workers: lessons.length > 2 ? 1 : undefined,
      use: { lesson, mode: 'prod' },
    },
  ]),
})
