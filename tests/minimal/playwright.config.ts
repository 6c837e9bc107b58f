import { defineConfig } from '@playwright/test'
import { hasMinimal } from '../../workshop/catalogue/lesson-apps'
import { lessonConfig } from '../base-config'
import { chosenLessons } from '../chosen-lessons'

// Each smallest version gets the test of a count or of a list, and the file named after its lesson, which performs
// the steps under "Break it" in the lesson's text.
export default defineConfig(lessonConfig, {
  // Some tests build or compile an app of their own.
  timeout: 180_000,
  projects: chosenLessons()
    .filter(hasMinimal)
    .map((lesson) => ({
      name: lesson.folder,
      testMatch: [
        lesson.traits.includes('table') ? 'list.spec.ts' : 'count.spec.ts',
        `${lesson.name ?? lesson.folder}.spec.ts`,
      ],
      workers: 1,
      use: { lesson, minimal: true, mode: 'prod' },
    })),
})
