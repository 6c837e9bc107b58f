/** A screenshot. `file` is its path from the workbook's root, and `page` what its tab showed. */
export type Picture = { file: string; page: string }

/** The steps that an update can break. It cannot cause a syntax error. */
export type BuildStep = 'types' | 'routes'

/** Why a check failed, in words for the learner. */
export type Failure = {
  expected: string
  happened: string
  /** What the test did before it failed, as a person would do it. */
  steps?: string[]
  /** Each tab that was open when it failed. */
  pictures?: Picture[]
  /** The line of the test that failed. */
  where?: string
  /** Which step of the build failed, if one did. */
  buildStep?: BuildStep
}

export type TestResult = {
  title: string
  /** False for a test of the lessons' own suite. */
  own: boolean
  state: 'waiting' | 'passed' | 'failed'
}

/** A check's progress and results so far. It is reported again after every step. */
export type CheckState = {
  status: 'starting' | 'compiling' | 'testing' | 'passed' | 'failed'
  tests: TestResult[]
  failure?: Failure
  /** True if the copy does not build, and has not built since the workbook was updated. */
  lessonChanged?: boolean
  /** When it ended, in milliseconds since 1970. Only a recorded result has this. */
  endedAt?: number
  /** True if the code has changed since this check. */
  outdated?: boolean
}

export const LESSON_CHANGED =
  'The lesson has changed since you made this copy, and the copy does not build. You can fix its errors, or reset it to get today’s exercise. A reset keeps your whole copy in playground/backups, and your progress stays.'

export type OnState = (state: CheckState) => void

export function isRunning(state?: CheckState | null): boolean {
  return Boolean(state) && state?.status !== 'passed' && state?.status !== 'failed'
}

const MOST_STEPS = 14

/** The steps as numbered lines. Of a long test, only the last ones. */
export function numberSteps(steps: string[]): string {
  const lines = steps.map((step, index) => `${index + 1}. ${step}`)
  const hidden = lines.length - MOST_STEPS
  return (hidden > 1 ? [`(${hidden} earlier steps)`, ...lines.slice(hidden)] : lines).join('\n')
}
