import { defineConfig } from '@playwright/test'
import { listLessons } from '../../workshop/catalogue/lessons'
import type { LessonOptions } from '../../workshop/contract/fixtures'
import { baseConfig } from '../base-config'

// These tests need a second, changed build of a lesson with Server Actions and accounts.
const lesson = listLessons().find(({ traits }) => traits.includes('accounts'))

export default defineConfig<object, LessonOptions>(baseConfig, {
  timeout: 300_000,
  use: { lesson },
})
