/** Why a check failed, in words for the learner. */
export type Failure = {
  expected: string
  happened: string
  /** The line of the test that failed. */
  where?: string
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
}

export type OnState = (state: CheckState) => void

export function isRunning(state?: CheckState | null): boolean {
  return Boolean(state) && state?.status !== 'passed' && state?.status !== 'failed'
}
