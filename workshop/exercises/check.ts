import { withLock } from '../bootstrap/lock.cjs'
import { compileRoutes } from './compile'
import type { Exercise } from './exercises'
import type { CheckState, OnState } from './results'
import { runTests, type Target } from './run-tests'
import { findSyntaxError } from './syntax'
import { findTypeErrors } from './type-check'

export type CheckOptions = {
  dir: string
  /** Returns a server that runs `dir`. It is not called if the code has a syntax error. */
  serve(): Promise<Omit<Target, 'dir'>>
  onState?: OnState
  /** Stops the check, which then rejects with the signal's reason. */
  signal?: AbortSignal
  /** For the proof, which checks the types of all exercises in one pass. */
  skipTypes?: boolean
}

async function checkBehaviour(
  exercise: Exercise,
  target: Target,
  onState: OnState,
  signal: AbortSignal,
): Promise<CheckState> {
  const failure = await compileRoutes(target.dir, target.url, signal)
  if (failure) return { status: 'failed', tests: [], failure }

  onState({ status: 'testing', tests: [] })
  return runTests(exercise, target, onState, signal)
}

async function check(exercise: Exercise, options: CheckOptions): Promise<CheckState> {
  const { dir, serve, onState = () => {}, signal, skipTypes } = options
  signal?.throwIfAborted()
  onState({ status: 'starting', tests: [] })
  const syntaxError = await findSyntaxError(dir)
  if (syntaxError) return { status: 'failed', tests: [], failure: syntaxError }

  // The server comes first, because it writes the types of the routes.
  const target = { dir, ...(await serve()) }
  onState({ status: 'compiling', tests: [] })

  // The tests run beside the type check to save time, but nothing of them shows unless it passes.
  const badTypes = new AbortController()
  const stop = AbortSignal.any([badTypes.signal, ...(signal ? [signal] : [])])
  const types = skipTypes ? Promise.resolve(undefined) : findTypeErrors(dir, signal)
  const onProgress: OnState = (state) => void types.then((errors) => errors ?? onState(state))
  const [typeErrors, behaviour] = await Promise.all([
    types.then((errors) => {
      if (errors) badTypes.abort()
      return errors
    }),
    checkBehaviour(exercise, target, onProgress, stop),
  ])

  signal?.throwIfAborted()
  return typeErrors ? { status: 'failed', tests: [], failure: typeErrors } : behaviour
}

/** Checks the app in `dir` against an exercise. Only one check of a folder runs at a time. */
export function checkApp(exercise: Exercise, options: CheckOptions): Promise<CheckState> {
  return withLock(`check:${options.dir}`, () => check(exercise, options))
}
