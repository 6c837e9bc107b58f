import { defineConfig } from '@playwright/test'
import { listLessons } from '../../workshop/catalogue/lessons'
import type { LessonOptions } from '../../workshop/contract/fixtures'
import { launchOptions } from '../../workshop/runtime/launch-options'

// These tests need a second, changed build of a lesson with Server Actions and accounts.
const lesson = listLessons().find(({ traits }) => traits.includes('accounts'))

export default defineConfig<object, LessonOptions>({
  outputDir: '../../test-results/rebuild',
  forbidOnly: Boolean(process.env.CI),
  workers: 1,
  timeout: 300_000,
  expect: { timeout: 15_000 },
  reporter: 'dot',
  use: { lesson, launchOptions: launchOptions(), screenshot: 'only-on-failure' },
})
