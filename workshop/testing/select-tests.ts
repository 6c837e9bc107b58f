import path from 'node:path'
import type { FullResult, Reporter, TestCase } from '@playwright/test/reporter'
import { isLessonBranch, type Lesson, listLessons } from '../catalogue/lessons'
import { ROOT } from '../system/paths'
import { lessonsFor, problemWith } from './selection'

type Run = Parameters<NonNullable<Reporter['preprocess']>>[0]

function lessonOf(test: TestCase): Lesson | undefined {
  const options: object = test.parent.project()?.use ?? {}
  return (options as { lesson?: Lesson }).lesson
}

/**
 * A Playwright reporter that keeps each test only on the lessons that its tags ask for, and fails
 * the run if a test has none. It is a reporter because only those see every test before the run.
 */
export default class SelectTests implements Reporter {
  private problems = new Set<string>()

  async preprocess({ suite, testRun }: Run) {
    const tests = suite.allTests().filter(lessonOf)
    if (tests.length === 0) return
    const all = listLessons()

    for (const test of tests) {
      const own = lessonOf(test)?.dir
      if (!lessonsFor(test.tags, all).some(({ dir }) => dir === own)) testRun.exclude(test)

      // A lesson's git branch has the whole suite and only one lesson.
      const problem = !isLessonBranch(all) && problemWith(test.tags, all)
      const file = path.relative(ROOT, test.location.file)
      if (problem) this.problems.add(`${file}: "${test.title}" ${problem}.`)
    }
  }

  async onEnd(): Promise<Pick<FullResult, 'status'> | undefined> {
    for (const problem of this.problems) console.error(problem)
    return this.problems.size > 0 ? { status: 'failed' } : undefined
  }

  printsToStdio() {
    return false
  }
}
