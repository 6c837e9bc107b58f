import { chosenLessons } from './chosen-lessons'

// Later lessons have more tests. Starting with them lets the workers finish together.
const lessons = chosenLessons().reverse()

// Each project has every test. workshop/testing/select-tests.ts keeps those that its lesson needs.
export const productionProjects = lessons.map((lesson) => ({
  name: lesson.folder,
  testIgnore: 'development.spec.ts',
  // Each worker of a project starts a browser and a server of its own.
  workers: lessons.length > 2 ? 1 : undefined,
  use: { lesson, mode: 'prod' },
}))

export const developmentProjects = lessons.map((lesson) => ({
  name: `dev:${lesson.folder}`,
  testMatch: 'development.spec.ts',
  // A step may have to wait for the compiler.
  expect: { timeout: 60_000 },
  use: { lesson, mode: 'dev' },
}))
