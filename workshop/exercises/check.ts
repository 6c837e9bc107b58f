import { withLock } from '../bootstrap/lock.cjs'
import { compileRoutes } from './compile'
import type { Exercise } from './exercises'
import type { CheckState, OnState } from './results'
import { runTests, type Target } from './run-tests'
import { findSyntaxError } from './syntax'

type Options = {
  dir: string
  /** Returns a server that runs `dir`. It is not called if the code has a syntax error. */
  serve(): Promise<Omit<Target, 'dir'>>
  onState?: OnState
}

/** Checks the app in `dir` against an exercise. Only one check of a folder runs at a time. */
export function checkApp(exercise: Exercise, { dir, serve, onState = () => {} }: Options) {
  return withLock(`check:${dir}`, async (): Promise<CheckState> => {
    onState({ status: 'starting', tests: [] })
    const syntaxError = await findSyntaxError(dir)
    if (syntaxError) return { status: 'failed', tests: [], failure: syntaxError }

    const target = { dir, ...(await serve()) }
    onState({ status: 'compiling', tests: [] })
    const failure = await compileRoutes(dir, target.url)
    if (failure) return { status: 'failed', tests: [], failure }

    onState({ status: 'testing', tests: [] })
    return runTests(exercise, target, onState)
  })
}
