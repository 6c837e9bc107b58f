import { defineConfig } from '@playwright/test'
import { chosenLessons } from './tests/chosen-lessons'
import { launchOptions } from './workshop/runtime/launch-options'

const lessons = chosenLessons()

export default defineConfig({
  testDir: 'tests/e2e',
  outputDir: 'test-results/lessons',
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'dot',
  use: {
    launchOptions: launchOptions(),
    // Far from UTC, so that a due date read as an instant shows the wrong day.
    timezoneId: 'Pacific/Honolulu',
    screenshot: 'only-on-failure',
  },
  projects: [
    ...lessons.map((lesson) => ({
      name: `dev:${lesson.folder}`,
      testMatch: 'development.spec.ts',
      // A step may have to wait for the compiler.
      expect: { timeout: 60_000 },
      use: { lesson, mode: 'dev' },
    })),
    ...lessons.map((lesson) => ({
      name: lesson.folder,
      testIgnore: 'development.spec.ts',
      use: { lesson, mode: 'prod' },
    })),
  ],
})
