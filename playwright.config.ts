import { defineConfig } from '@playwright/test'
import { lessonConfig } from './tests/base-config'
import { chosenLessons } from './tests/chosen-lessons'

// These stages are one run, so that a lesson starts one worker, browser and server for them all.
// A pattern sees a test's file, title and tags.
const STAGES = { e2e: /\be2e[\\/](?!.*@slow)/, slow: /@slow/, load: /\bload[\\/]/ }
const stages = (process.env.WORKBOOK_STAGES ?? 'e2e').split(',')

// Later lessons have more tests. Starting with them lets the workers finish together.
const lessons = chosenLessons().reverse()

export default defineConfig(lessonConfig, {
  testDir: 'tests',
  grep: stages.map((stage) => STAGES[stage]),
  // Each project has every test. workshop/testing/select-tests.ts keeps those that its lesson needs.
  projects: [
    ...lessons.map((lesson) => ({
      name: lesson.folder,
      testMatch: 'tests/{e2e,load}/**/*.spec.ts',
      testIgnore: 'development.spec.ts',
      // Each worker of a project starts a browser and a server of its own.
      workers: lessons.length > 2 ? 1 : undefined,
      use: { lesson, mode: 'prod' },
    })),
    ...lessons.map((lesson) => ({
      name: `dev:${lesson.folder}`,
      testMatch: 'development.spec.ts',
      // A step may have to wait for the compiler.
      expect: { timeout: 60_000 },
      use: { lesson, mode: 'dev' },
    })),
  ],
})
