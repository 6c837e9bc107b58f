import { withLock } from '../bootstrap/lock.cjs'
import { compileRoutes, findServerError, warmUp } from './compile'
import type { Exercise } from './exercises'
import type { CheckState, Failure, OnState } from './results'
import { type RunOptions, runTests } from './run-tests'
import type { Target } from './runner'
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
  /** For the proof, which gives each action and assertion at least this many milliseconds. */
  leastTimeout?: number
}

/**
 * Options for work that runs beside an earlier step, to save time. Its progress shows only once
 * that step has passed, and it is stopped if that step fails.
 */
function behind(step: Promise<Failure | undefined>, options: RunOptions): RunOptions {
  const failed = new AbortController()
  const passed = step.then(
    (failure) => !failure,
    () => false,
  )
  void passed.then((hasPassed) => hasPassed || failed.abort())

  return {
    ...options,
    signal: AbortSignal.any([options.signal, failed.signal]),
    onState: (state) => void passed.then((hasPassed) => hasPassed && options.onState(state)),
  }
}

async function checkBehaviour(
  exercise: Exercise,
  target: Target,
  options: RunOptions,
): Promise<CheckState> {
  const compiled = compileRoutes(target.dir, target.url, options.signal)
  const warm = compiled.then(async (failure) => {
    if (failure || options.signal.aborted) return false
    await warmUp(target.url, exercise.page)
    return true
  })
  const [failure, result] = await Promise.all([
    compiled,
    runTests(exercise, target, warm, behind(compiled, options)),
    warm,
  ])
  if (failure) return { status: 'failed', tests: [], failure }
  // A test with no steps has only called the learner's modules.
  if (!result.failure || result.failure.steps?.length === 0 || options.signal.aborted) return result

  const cause = await findServerError(target.dir, target.url, result.failure)
  return cause ? { ...result, failure: cause } : result
}

async function check(exercise: Exercise, options: CheckOptions): Promise<CheckState> {
  const { dir, serve, onState = () => {}, skipTypes, leastTimeout } = options
  const { signal = new AbortController().signal } = options
  signal.throwIfAborted()
  onState({ status: 'starting', tests: [] })
  const syntaxError = await findSyntaxError(dir)
  if (syntaxError) return { status: 'failed', tests: [], failure: syntaxError }

  // The server comes first, because it writes the types of the routes.
  const target = { dir, ...(await serve()) }
  onState({ status: 'compiling', tests: [] })

  const types = skipTypes ? Promise.resolve(undefined) : findTypeErrors(dir, signal)
  const [typeErrors, behaviour] = await Promise.all([
    types,
    checkBehaviour(exercise, target, behind(types, { onState, signal, leastTimeout })),
  ])

  signal.throwIfAborted()
  return typeErrors ? { status: 'failed', tests: [], failure: typeErrors } : behaviour
}

/** Checks the app in `dir` against an exercise. Only one check of a folder runs at a time. */
export function checkApp(exercise: Exercise, options: CheckOptions): Promise<CheckState> {
  return withLock(`check:${options.dir}`, () => check(exercise, options))
}
