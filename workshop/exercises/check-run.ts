import type { Lesson } from '../catalogue/lessons'
import type { SuiteTest } from './exercise-file'
import type { Picture } from './results'

/** What the command tells the Playwright process that runs a check. */
export type CheckRun = {
  /** The lesson, with the folder of the copy in place of its own. */
  lesson: Lesson
  url: string
  checkFile: string
  suite: SuiteTest[]
  /** The timeout of each action and assertion, in milliseconds. */
  stepTimeout: number
  chromePath: string
  /** The tests start when this lock is released. */
  startLock: string
}

export type TestError = { message: string; location?: { file: string; line: number } }

/** What that process tells the command, each on a line that begins with `REPORT_PREFIX`. */
export type Report =
  | { type: 'planned'; tests: { title: string; own: boolean; ids: string[] }[] }
  | {
      type: 'ended'
      index: number
      passed: boolean
      errors: TestError[]
      steps: string[]
      pictures: Picture[]
    }
  | { type: 'error'; error: TestError }

export const REPORT_PREFIX = 'workbook-check '

export function readCheckRun(): CheckRun {
  if (!process.env.WORKBOOK_CHECK) throw new Error('Run a check with `npm run check -- 03-1`.')
  return JSON.parse(process.env.WORKBOOK_CHECK)
}
